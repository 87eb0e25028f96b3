// Checks of the per-pixel colour effects against plain CPU forms.
#pragma once

#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/glm.hpp>

namespace test {

/// Checks the effect on random 8-bit colours. The formula takes and gives values in `space`.
inline void check_formula(const inkpass::Effect& effect, inkpass::Space space,
                          const std::function<glm::vec3(glm::vec3)>& formula) {
    const Picture picture = random_picture({32, 32});
    const Picture expected = picture.map([&](glm::vec4 pixel) {
        const glm::vec4 result{
            glm::clamp(formula(space == inkpass::Space::linear ? to_linear(pixel) : pixel), 0.0F, 1.0F), 1};
        return space == inkpass::Space::linear ? to_display(result) : result;
    });
    INFO(effect.name());
    CHECK(difference(apply(look_of(effect), picture), expected).max < 0.75);
}

/// What the effect makes of one colour, with no conversion or clamping.
inline glm::vec3 graded(const inkpass::Effect& effect, glm::vec3 light) {
    return apply_raw(look_of(effect), {{1, 1}, {light, 1}}).at(0, 0);
}

} // namespace test
