#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A damaged video signal. The faults change with `Frame::time`, and the same time gives the same faults.
struct INKPASS_API Glitch {
    float tears = 0.25F;
    float blocks = 0.03F;
    float size = 32.0F;
    float shift = 40.0F;
    float split = 3.0F;
    float rate = 12.0F;
    float calm = 0.0F;
    int seed = 0;

    void declare(Declaration& effect) const {
        effect.describe("glitch", "screen", "Tears and scrambles the picture like a damaged video signal.");
        effect.parameter("tears", tears, {0, 1}, "The share of the picture's rows that slip sideways.");
        effect.parameter("blocks", blocks, {0, 1},
                         "The share of the picture that shows blocks from elsewhere, in the wrong colours.");
        effect.parameter("size", size, {2, 512}, Unit::pixels, "The height of the tallest tear or block.");
        effect.parameter("shift", shift, {0, 512}, Unit::pixels,
                         "The farthest that a tear or a block slips.");
        effect.parameter("split", split, {0, 64}, Unit::pixels,
                         "How far red and blue part from green. In a tear they part twice as far.");
        effect.parameter("rate", rate, {0, 240},
                         "How many times a second the faults change. At 0, they stand still.");
        effect.parameter(
            "calm", calm, {0, 1},
            "The share of the time in which the picture is whole. The faults then come in bursts.");
        effect.parameter("seed", seed, {0, 9999}, "Each number gives other faults.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
