#pragma once

#include <inkpass/effect.hpp>

#include <cmath>

namespace inkpass {

/// Scales linear light.
struct Exposure {
    float stops = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("exposure", "color", "Brightens or darkens, as a camera does.");
        effect.parameter("stops", stops, {-16, 16}, Unit::stops,
                         "How much brighter the picture becomes. Each stop doubles the light, and a "
                         "negative one halves it.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/exposure.glsl"))
            .uniform("gain", std::exp2(stops))
            .amplifies()
            .cost(1);
    }
};

} // namespace inkpass
