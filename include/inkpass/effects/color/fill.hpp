#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Paints the picture in one colour. Its alpha stays, so a transparent background does too.
struct Fill {
    Color color{1.0F, 1.0F, 1.0F};

    void declare(Declaration& effect) const {
        effect.describe("fill", "color", "Paints the picture in one colour.");
        effect.parameter("color", color,
                         "The colour to paint with. An alpha below 1 lets the picture show through.");
    }

    Image record(Recorder& recorder) const {
        // A solid colour reads nothing, so the graph drops the layers that it hides.
        const bool solid = color.a == 1.0F && recorder.opaque();
        const Shader shader =
            Shader::builtin(solid ? "effects/color/fill_solid.glsl" : "effects/color/fill.glsl");
        return (solid ? recorder.pass(shader) : recorder.filter(shader))
            .space(Space::display)
            .bounds(Bounds::like_input)
            .cost(1);
    }
};

} // namespace inkpass
