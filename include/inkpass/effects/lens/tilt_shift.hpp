#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A tilted lens: one band of the picture is sharp, and the blur grows to either side. It needs no depth.
struct INKPASS_API TiltShift {
    float radius = 10.0F;
    glm::vec2 center{0.5F};
    float angle = 0.0F;
    float width = 0.15F;
    float falloff = 0.4F;

    void declare(Declaration& effect) const {
        effect.describe("tilt_shift", "lens",
                        "Keeps one band sharp, so that a scene looks like a small model.");
        effect.parameter("radius", radius, {0, 128}, Unit::pixels, "The radius of the greatest blur.");
        effect.parameter("center", center, {0, 1},
                         "A point on the sharp band, from 0,0 at the bottom left of the picture to 1,1 at "
                         "the top right.");
        effect.parameter("angle", angle, {-180, 180}, Unit::degrees,
                         "The direction of the sharp band, anticlockwise from the horizontal.");
        effect.parameter("width", width, {0, 2},
                         "The width of the sharp band, as a share of the picture's height.");
        effect.parameter("falloff", falloff, {0.01F, 2},
                         "The distance from the sharp band to the greatest blur, as a share of the "
                         "picture's height.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
