#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// The three-way grade: gain * (value + lift * (1 - value)) ^ (1 / gamma), in display-encoded values.
struct LiftGammaGain {
    glm::vec3 lift{0.0F};
    glm::vec3 gamma{1.0F};
    glm::vec3 gain{1.0F};

    void declare(Declaration& effect) const {
        effect.describe("lift_gamma_gain", "color",
                        "Grades shadows, midtones and highlights, for each channel.");
        effect.parameter("lift", lift, {-1, 1},
                         "The value that black becomes, for red, green and blue. It moves the shadows most.");
        effect.parameter("gamma", gamma, {0.1F, 10},
                         "The brightness of the midtones, for red, green and blue. Values above 1 brighten "
                         "them.");
        effect.parameter("gain", gain, {0, 10},
                         "The value that white becomes, for red, green and blue. It moves the highlights "
                         "most.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/lift_gamma_gain.glsl"))
            .uniform("exponent", 1.0F / gamma)
            .constant("is_curved", gamma != glm::vec3{1.0F} ? 1 : 0)
            .space(Space::display)
            .amplifies()
            .branches()
            .cost(4);
    }
};

} // namespace inkpass
