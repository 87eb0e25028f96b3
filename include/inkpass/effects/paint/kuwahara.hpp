#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Of four overlapping squares of radius + 1 pixels a side, each pixel takes the mean of the one with the
/// least variance, summed over the channels (Kuwahara et al. 1976).
struct INKPASS_API Kuwahara {
    int radius = 4;

    void declare(Declaration& effect) const {
        effect.describe("kuwahara", "paint", "Flattens detail into blocky patches and keeps edges.");
        effect.parameter("radius", radius, {1, 64}, Unit::pixels,
                         "The size of the patches: how far the averaged squares reach from each pixel.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
