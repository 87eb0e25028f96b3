#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Reduces each display-encoded channel to a few levels, in a pattern that keeps every area's mean.
/// With 256 levels, as the last layer, it hides the bands of an 8-bit target.
struct INKPASS_API Dither {
    enum class Pattern { blue_noise, ordered };

    int levels = 4;
    Pattern pattern = Pattern::blue_noise;
    float size = 1.0F;

    void declare(Declaration& effect) const {
        effect.describe("dither", "color", "Trades levels of colour for a fine pattern, or removes banding.");
        effect.parameter("levels", levels, {2, 1024},
                         "How many levels each channel keeps. Use 256 to remove banding from 8-bit output.");
        effect.choice("pattern", pattern, {"blue_noise", "ordered"},
                      "The pattern between two levels: blue_noise is an even grain, and ordered is an "
                      "8x8 Bayer matrix.");
        effect.parameter("size", size, {0.25F, 32}, Unit::pixels,
                         "The side of one dot of the pattern. It is rounded to whole pixels.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
