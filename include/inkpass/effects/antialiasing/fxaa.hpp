#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Smooths jagged edges from the picture alone. Put it after tone mapping, and after the contours.
struct Fxaa {
    float threshold = 0.125F;
    float subpixel = 0.5F;

    void declare(Declaration& effect) const {
        effect.describe("fxaa", "antialiasing",
                        "Smooths jagged edges quickly, with fast approximate anti-aliasing.");
        effect.parameter("threshold", threshold, {0.03F, 0.5F},
                         "The least contrast that counts as an edge, as a share of the brightness on its "
                         "brighter side.");
        effect.parameter("subpixel", subpixel, {0, 1},
                         "How much details that are smaller than a pixel are softened.");
    }

    Image record(Recorder& recorder) const {
        constexpr float search_reach = 28;
        return recorder.pass(Shader::builtin("effects/antialiasing/fxaa.glsl"))
            .read("source", recorder.input(), {.reach = search_reach, .taps = 16})
            .space(Space::display)
            .bounds(Bounds::like_input)
            .branches()
            .cost(8);
    }
};

} // namespace inkpass
