#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Moves each colour toward or away from the grey of its luminance.
struct Saturation {
    float amount = 1.0F;
    Space values = Space::linear;

    void declare(Declaration& effect) const {
        effect.describe("saturation", "color", "Makes colours weaker or stronger.");
        effect.parameter("amount", amount, {0, 4},
                         "How strong the colours become. 0 makes the picture grey, and 1 changes nothing.");
        effect.choice("values", values, {"linear", "display"},
                      "Whether it works on linear light, which keeps brightness, or on display-encoded "
                      "values, which is cheaper next to most other effects.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/saturation.glsl"))
            .space(values)
            .amplifies()
            .cost(1);
    }
};

} // namespace inkpass
