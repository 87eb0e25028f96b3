#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Darkens where nearby surfaces keep the light of the sky out: ground-truth ambient occlusion (Jimenez et
/// al. 2016). It needs only depth. Put it before tone mapping.
struct INKPASS_API AmbientOcclusion {
    float radius = 0.0F;
    float screen_radius = 48.0F;
    float strength = 1.0F;
    Color color{};
    int quality = 2;
    bool half_resolution = true;
    float crevices = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("ambient_occlusion", "shape", "Darkens corners and crevices.");
        effect.parameter("radius", radius, {0, 1e6F}, Unit::world,
                         "How far away a surface still casts shade, up to 256 pixels on screen. At 0, "
                         "screen_radius is used instead.");
        effect.parameter("screen_radius", screen_radius, {2, 256}, Unit::pixels,
                         "How far away on screen a surface still casts shade, if radius is 0. This suits a "
                         "scene of any scale.");
        effect.parameter("strength", strength, {0, 8},
                         "How dark the shade is. 1 is true to the geometry, and more is darker.");
        effect.parameter("color", color, "The colour of the deepest shade.");
        effect.parameter("quality", quality, {1, 8},
                         "The number of directions that each pixel searches. More are smoother and slower.");
        effect.parameter("half_resolution", half_resolution,
                         "Searches from only one pixel in four, which is faster. Silhouettes stay sharp.");
        effect.parameter("crevices", crevices, {0, 2},
                         "How much shade is added right beside a step or a corner, which brings out fine "
                         "detail. 0 is true to the geometry.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
