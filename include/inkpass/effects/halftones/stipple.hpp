#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Dots that stay on the surfaces as the camera moves, and agree between two eyes. They keep their density on
/// screen: as a surface recedes, they shrink away one by one. It needs only depth.
struct INKPASS_API Stipple {
    float spacing = 2.2F;
    float weight = 0.7F;
    glm::vec2 tones{0.2F, 0.9F};
    Color color{};
    Color paper{1.0F, 1.0F, 1.0F};

    void declare(Declaration& effect) const {
        effect.describe("stipple", "halftones", "Shades with pen dots that stick to the surfaces.");
        effect.parameter("spacing", spacing, {1, 64}, Unit::pixels,
                         "The distance from one dot to the next in the darkest parts.");
        effect.parameter("weight", weight, {0.1F, 1}, "The diameter of a dot, as a share of the spacing.");
        effect.parameter("tones", tones, {0, 1},
                         "Two brightnesses: the dots are densest at the first and below, and there are "
                         "none above the second.");
        effect.parameter("color", color, "The colour of the dots.");
        effect.parameter("paper", paper,
                         "The colour between the dots. An alpha below 1 lets the picture underneath show "
                         "through.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
