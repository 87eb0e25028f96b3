#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Earlier frames linger, and fade with `Frame::time`.
struct Afterimage {
    enum class Trail { all, light, dark };

    float half_life = 0.15F;
    Trail trail = Trail::all;

    void declare(Declaration& effect) const {
        effect.describe("afterimage", "time", "Leaves a fading trail behind whatever moves.");
        effect.parameter("half_life", half_life, {0, 10}, Unit::seconds,
                         "How long a trail takes to fade by half.");
        effect.choice("trail", trail, {"all", "light", "dark"},
                      "What lingers: everything, only what was lighter, such as lamps, or only what was "
                      "darker, such as ink.");
    }

    Image record(Recorder& recorder) const {
        Pass pass = recorder.filter(Shader::builtin("effects/time/afterimage.glsl"));
        return pass.read("last", recorder.previous(pass)).space(Space::display).premultiplied(true);
    }
};

} // namespace inkpass
