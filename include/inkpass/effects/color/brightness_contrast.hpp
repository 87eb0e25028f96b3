#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// (value - 0.5) * contrast + 0.5 + brightness, in display-encoded values.
struct BrightnessContrast {
    float brightness = 0.0F;
    float contrast = 1.0F;

    void declare(Declaration& effect) const {
        effect.describe("brightness_contrast", "color", "Shifts the tones, and spreads them about mid grey.");
        effect.parameter("brightness", brightness, {-1, 1},
                         "The amount that is added to every display-encoded value.");
        effect.parameter("contrast", contrast, {0, 4},
                         "How far the tones are spread about mid grey. 1 changes nothing, and 0 makes "
                         "everything mid grey.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/brightness_contrast.glsl"))
            .space(Space::display)
            .amplifies()
            .cost(1);
    }
};

} // namespace inkpass
