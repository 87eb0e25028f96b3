#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Brings unbounded linear light into the range of a display.
struct ToneMapping {
    enum class Curve { reinhard, filmic, aces, agx, neutral };

    Curve curve = Curve::neutral;

    void declare(Declaration& effect) const {
        effect.describe("tone_mapping", "color", "Compresses bright light into what a display can show.");
        effect.choice("curve", curve, {"reinhard", "filmic", "aces", "agx", "neutral"},
                      "The curve that compresses the light. The default is Khronos PBR Neutral, which "
                      "keeps base colours true.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/color/tone_mapping.glsl"))
            .bounds(Bounds::unit)
            .amplifies()
            .cost(curve == Curve::agx ? 10 : 3);
    }
};

} // namespace inkpass
