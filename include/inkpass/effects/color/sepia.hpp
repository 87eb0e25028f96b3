#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// The brown of an old photograph, by the matrix of W3C Filter Effects Level 1.
struct Sepia {
    float amount = 1.0F;

    void declare(Declaration& effect) const {
        effect.describe("sepia", "color", "Tones the picture brown, like an old photograph.");
        effect.parameter("amount", amount, {0, 1},
                         "How brown the picture becomes. At 0, the colours stay as they are.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/sepia.glsl"))
            .space(Space::display)
            .bounds(Bounds::unit)
            .cost(1);
    }
};

} // namespace inkpass
