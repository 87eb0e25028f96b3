#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Turns the hue of the HSV model. Saturation and value stay, so no colour leaves the gamut.
struct Hue {
    float angle = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("hue", "color", "Turns every colour around the colour wheel.");
        effect.parameter("angle", angle, {-360, 360}, Unit::degrees,
                         "How far the colours turn. 120 turns red to green, and green to blue.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/hue.glsl"))
            .space(Space::display)
            .bounds(Bounds::like_input)
            .cost(3);
    }
};

} // namespace inkpass
