#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Film grain. It changes with `Frame::time`, and the same time gives the same grain.
struct Noise {
    float amount = 0.04F;
    float size = 1.0F;
    bool colored = false;
    float rate = 24.0F;

    void declare(Declaration& effect) const {
        effect.describe("noise", "color", "Adds film grain.");
        effect.parameter("amount", amount, {0, 1},
                         "How strong the grain is: the most that it changes a display-encoded value.");
        effect.parameter("size", size, {0.25F, 16}, Unit::pixels, "The width of a grain.");
        effect.parameter("colored", colored, "Gives red, green and blue each a grain of their own.");
        effect.parameter("rate", rate, {0, 240},
                         "How many times a second the grain changes. At 0, it stands still.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/noise.glsl"))
            .space(Space::display)
            .bounds(Bounds::like_input)
            .cost(4);
    }
};

} // namespace inkpass
