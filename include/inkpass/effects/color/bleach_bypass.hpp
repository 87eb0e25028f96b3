#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Film developed with its silver left in: a grey copy of the picture, laid over it.
struct BleachBypass {
    float amount = 0.6F;

    void declare(Declaration& effect) const {
        effect.describe("bleach_bypass", "color",
                        "Hardens contrast and weakens colour, like film that was not bleached.");
        effect.parameter("amount", amount, {0, 1},
                         "How strong the effect is. At 0, the picture stays as it is.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/bleach_bypass.glsl"))
            .space(Space::display)
            .bounds(Bounds::unit);
    }
};

} // namespace inkpass
