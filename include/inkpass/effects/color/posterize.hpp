#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Rounds each display-encoded channel to the nearest of a few even levels.
struct Posterize {
    int levels = 5;

    void declare(Declaration& effect) const {
        effect.describe("posterize", "color", "Reduces each channel to a few levels.");
        effect.parameter("levels", levels, {2, 256},
                         "How many levels each channel keeps, counting black and white.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/posterize.glsl"))
            .space(Space::display)
            .bounds(Bounds::unit)
            .branches()
            .cost(1);
    }
};

} // namespace inkpass
