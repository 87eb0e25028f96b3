#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Finds the shape of each jagged edge and blends by the area that the true edge would cover. It keeps
/// textures sharper than `Fxaa` does. Put it after tone mapping, and after the contours.
struct INKPASS_API Smaa {
    float threshold = 0.05F;
    float corner_rounding = 0.25F;
    bool diagonals = true;

    void declare(Declaration& effect) const {
        effect.describe("smaa", "antialiasing",
                        "Smooths jagged edges and keeps textures sharp, with subpixel morphological anti-"
                        "aliasing.");
        effect.parameter("threshold", threshold, {0.01F, 0.5F},
                         "The least difference between two pixels, in any display-encoded channel, that "
                         "counts as an edge.");
        effect.parameter("corner_rounding", corner_rounding, {0, 1},
                         "How much corners are rounded. At 0, right angles stay sharp.");
        effect.parameter("diagonals", diagonals,
                         "Also searches along diagonals, which smooths edges near 45 degrees better.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
