#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Blends the means of eight sectors of a disc, the most even ones first (Papari, Petkov and Campisi 2007).
struct INKPASS_API GeneralizedKuwahara {
    float radius = 6.0F;
    float sharpness = 8.0F;

    void declare(Declaration& effect) const {
        effect.describe("generalized_kuwahara", "paint",
                        "Flattens detail into rounded patches and keeps edges.");
        effect.parameter("radius", radius, {1, 32}, Unit::pixels,
                         "The size of the patches: the radius of the disc that is averaged.");
        effect.parameter("sharpness", sharpness, {1, 16}, "How crisp the borders between patches are.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
