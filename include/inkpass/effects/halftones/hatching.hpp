#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Pen strokes that stay on the surfaces as the camera moves, and agree between two eyes. They keep their
/// spacing on screen: as a surface recedes, every other stroke thins away. It needs only depth.
struct INKPASS_API Hatching {
    float spacing = 5.0F;
    float angle = 45.0F;
    int directions = 2;
    float weight = 0.3F;
    float roughness = 0.3F;
    glm::vec2 tones{0.2F, 0.9F};
    Color color{};
    Color paper{1.0F, 1.0F, 1.0F};

    void declare(Declaration& effect) const {
        effect.describe("hatching", "halftones", "Shades with pen strokes that stick to the surfaces.");
        effect.parameter("spacing", spacing, {2, 64}, Unit::pixels,
                         "The distance from one stroke to the next.");
        effect.parameter("angle", angle, {-180, 180}, Unit::degrees,
                         "The angle between the first set of strokes and the horizontal, as seen on a wall.");
        effect.parameter("directions", directions, {1, 4},
                         "How many sets of strokes cross in the darkest parts.");
        effect.parameter("weight", weight, {0.05F, 1},
                         "The width of a full stroke, as a share of the spacing.");
        effect.parameter("roughness", roughness, {0, 1},
                         "How much strokes waver and swell, as if drawn by hand.");
        effect.parameter("tones", tones, {0, 1},
                         "Two brightnesses: the ink is densest at the first and below, and there is none "
                         "above the second.");
        effect.parameter("color", color, "The colour of the ink.");
        effect.parameter("paper", paper,
                         "The colour between the strokes. An alpha below 1 lets the picture underneath "
                         "show through.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
