#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Blends the means of eight sectors of an ellipse that lies along the nearby edges, the most even ones first
/// (Kyprianidis, Kang and Döllner 2009).
struct INKPASS_API AnisotropicKuwahara {
    float radius = 6.0F;
    float sharpness = 8.0F;
    float stretch = 1.0F;
    float smoothing = 2.0F;
    bool half_resolution = false;

    void declare(Declaration& effect) const {
        effect.describe("anisotropic_kuwahara", "paint",
                        "Flattens detail into strokes that follow the edges.");
        effect.parameter("radius", radius, {1, 32}, Unit::pixels,
                         "The size of the strokes: the radius of the area that is averaged, before it is "
                         "stretched.");
        effect.parameter("sharpness", sharpness, {1, 16}, "How crisp the borders between strokes are.");
        effect.parameter("stretch", stretch, {0, 2},
                         "How much strokes stretch along edges. At 1, those at a clear edge are twice as "
                         "long and half as wide.");
        effect.parameter("smoothing", smoothing, {0.5F, 16}, Unit::pixels,
                         "The distance over which the strokes' directions are averaged, as a standard "
                         "deviation.");
        effect.parameter("half_resolution", half_resolution,
                         "Whether to filter once for every four pixels, each of which then takes the nearby "
                         "result that is most like itself. It is faster, loses the finest strokes, and "
                         "clips what is brighter than white.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
