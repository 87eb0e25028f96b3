#pragma once

#include <inkpass/effects/color/fill.hpp>

#include "support/render.hpp"

#include <glm/ext/matrix_clip_space.hpp>

#include <array>

namespace test {

/// The columns that an effect inks in the middle row of a picture of 16 pixels a side. It shows, head-on, a
/// wall with id 1, and before that a square with id 2 that covers columns 4 to 11.
inline std::vector<int> columns_inked_by(const inkpass::Effect& effect) {
    const std::array solids{Solid{{0, 0, -20}, {50, 50, 1}, 1}, Solid{{0, 0, -10}, {4, 4, 1}, 2}};
    const HostFrame host{
        shoot(solids, glm::mat4{1.0F}, glm::ortho(-8.0F, 8.0F, -8.0F, 8.0F, 1.0F, 50.0F), {16, 16})};
    const Picture picture = render(look_of(inkpass::Fill{}, effect), host.frame);
    std::vector<int> columns;
    for (int x = 0; x < picture.width; ++x) {
        if (picture.at(x, 8).g < 0.5F) {
            columns.push_back(x);
        }
    }
    return columns;
}

} // namespace test
