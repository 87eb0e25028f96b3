// An effect of your own: a struct of parameters, and a few lines of GLSL. See docs/writing-an-effect.md.
#pragma once

#include <inkpass/effect.hpp>

/// Prints the picture in two inks.
struct Duotone {
    inkpass::Color dark{0.1F, 0.1F, 0.4F};
    inkpass::Color light{1.0F, 0.9F, 0.7F};
    float amount = 1.0F;

    /// Each parameter becomes a name in the GLSL and a key in looks, and is checked against its range.
    void declare(inkpass::Declaration& effect) const {
        effect.describe("duotone", "color", "Prints the picture in two inks.");
        effect.parameter("dark", dark, "The colour that black becomes.");
        effect.parameter("light", light, "The colour that white becomes.");
        effect.parameter("amount", amount, {0, 1}, "How strong the effect is. At 0, nothing changes.");
    }

    /// A filter reads only its own pixel, as `source`, so it shares a draw with the effects around it.
    inkpass::Image record(inkpass::Recorder& recorder) const {
        constexpr inkpass::Shader shader{"duotone.glsl", R"(
            vec4 effect(ivec2 pixel) {
                vec3 printed = mix(dark.rgb, light.rgb, luma(source.rgb));
                return vec4(mix(source.rgb, printed, amount), source.a);
            })"};
        return recorder.filter(shader).space(inkpass::Space::display);
    }
};
