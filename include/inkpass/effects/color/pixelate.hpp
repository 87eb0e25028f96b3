#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Squares of one colour each, the mean of the light within, from the bottom left of the picture.
struct INKPASS_API Pixelate {
    float size = 8.0F;

    void declare(Declaration& effect) const {
        effect.describe("pixelate", "color", "Turns the picture into large square pixels.");
        effect.parameter("size", size, {1, 512}, Unit::pixels,
                         "The side of each square. It is rounded to whole pixels.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
