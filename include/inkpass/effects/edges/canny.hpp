#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Thin edges from the picture alone (Canny 1986). The thresholds apply to the unnormalised Sobel magnitude
/// of luma, which is 4 at a sharp step from black to white. A weak edge is followed to any length.
/// That takes compute shaders: on a context without them, set `low` to `high`.
struct INKPASS_API Canny {
    float sigma = 1.4F;
    float low = 0.1F;
    float high = 0.2F;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("canny", "edges", "Draws the edges in the picture, one pixel wide.");
        effect.parameter("sigma", sigma, {0, 16}, Unit::pixels,
                         "How much the picture is blurred before edges are sought. More blur ignores finer "
                         "detail.");
        effect.parameter("low", low, {0, 6},
                         "The least strength at which an edge continues once it has begun. A sharp step "
                         "from black to white has a strength of 4.");
        effect.parameter("high", high, {0, 6},
                         "The strength that an edge must reach somewhere along its length to be drawn.");
        effect.parameter("color", color, "The colour of the edges.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
