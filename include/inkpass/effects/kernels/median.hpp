#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// The median of each channel over a square of 2 * radius + 1 pixels a side.
struct INKPASS_API Median {
    int radius = 1;

    void declare(Declaration& effect) const {
        effect.describe("median", "kernels", "Removes specks and keeps edges.");
        effect.parameter("radius", radius, {1, 3}, Unit::pixels,
                         "How far the square of pixels reaches from its middle. 1 gives 3x3 pixels, and 3 "
                         "gives 7x7.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
