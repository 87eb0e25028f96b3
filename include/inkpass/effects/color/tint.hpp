#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A coloured filter before the lens.
struct Tint {
    Color color{0.72F, 0.84F, 1.0F};
    float amount = 0.5F;
    bool keep_brightness = true;

    void declare(Declaration& effect) const {
        effect.describe("tint", "color", "Tints the picture, like a coloured filter.");
        effect.parameter("color", color, "The colour of the filter, which is what white turns into.");
        effect.parameter("amount", amount, {0, 1}, "How strongly the filter tints the picture.");
        effect.parameter("keep_brightness", keep_brightness,
                         "Makes up for the light that the filter absorbs, so that greys stay as bright as "
                         "they were.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/tint.glsl"))
            .bounds(keep_brightness ? Bounds::none : Bounds::like_input)
            .cost(1);
    }
};

} // namespace inkpass
