#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Ink wherever the picture is darker than a tiled pattern of thresholds. The pattern stays on the screen
/// when the camera moves; `Hatching` and `Stipple` stay on the surfaces.
struct INKPASS_API PatternHalftone {
    enum class Pattern { lines, crosshatch, dots, blue_noise };

    Pattern pattern = Pattern::crosshatch;
    File<Table> image{};
    float scale = 1.0F;
    float angle = 0.0F;
    float softness = 0.35F;
    float shear = 0.0F;
    Color color{};
    Color paper{1.0F, 1.0F, 1.0F};

    void declare(Declaration& effect) const {
        effect.describe("pattern_halftone", "halftones",
                        "Prints the picture through a tiled pattern of thresholds.");
        effect.choice("pattern", pattern, {"lines", "crosshatch", "dots", "blue_noise"},
                      "The built-in pattern to print with.");
        effect.parameter("image", image,
                         "A grey image to tile instead of the built-in pattern. Ink appears first where it "
                         "is lightest.");
        effect.parameter("scale", scale, {0.1F, 32}, Unit::pixels,
                         "The size of one texel of the pattern. The built-in lines and dots repeat every "
                         "six texels.");
        effect.parameter("angle", angle, {-180, 180}, Unit::degrees, "Turns the pattern anticlockwise.");
        effect.parameter("softness", softness, {0, 1},
                         "How gradually the ink fades at its border, as a span of tones. At 0, the border "
                         "is hard.");
        effect.parameter("shear", shear, {0, 2},
                         "How much the pattern slants with the direction of each surface, which sets faces "
                         "apart.");
        effect.parameter("color", color, "The colour of the ink.");
        effect.parameter("paper", paper,
                         "The colour where there is no ink. An alpha below 1 lets the picture underneath "
                         "show through.");
    }

    void check() const;
    Image record(Recorder& recorder) const;
};

} // namespace inkpass
