#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// The mean of a square of 2 * radius + 1 pixels a side, in linear light.
struct INKPASS_API BoxBlur {
    float radius = 2.0F;

    void declare(Declaration& effect) const {
        effect.describe("box_blur", "kernels", "Blurs by averaging a square around each pixel.");
        effect.parameter("radius", radius, {0, 128}, Unit::pixels,
                         "How far the square reaches beyond its middle pixel. Fractions are allowed.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
