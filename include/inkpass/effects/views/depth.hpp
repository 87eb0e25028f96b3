#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Shows depth, from the first colour of the gradient at the nearest to the last at the farthest.
struct INKPASS_API Depth {
    std::vector<Color> gradient{{0, 0, 0}, {1, 1, 1}};
    glm::vec2 range{0.0F};

    void declare(Declaration& effect) const {
        effect.describe("depth", "views", "Shows depth, in grey or through a colour gradient.");
        effect.parameter("gradient", gradient, {2, 16},
                         "The colours from near to far, evenly spaced. The background takes the last one.");
        effect.parameter("range", range, {-1e9F, 1e9F}, Unit::world,
                         "The depths at the two ends of the gradient. If the two are equal, the nearest "
                         "and farthest depths in view are used.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
