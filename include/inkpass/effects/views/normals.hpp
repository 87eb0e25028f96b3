#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Shows the normals in view space.
struct Normals {
    enum class Mode { raw, grey };

    Mode mode = Mode::raw;

    void declare(Declaration& effect) const {
        effect.describe("normals", "views", "Shows the normals, as colours or in grey.");
        effect.choice("mode", mode, {"raw", "grey"},
                      "How normals are shown: raw maps x, y and z from -1..1 to red, green and blue, "
                      "and grey shows the brightness of that colour.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/views/normals.glsl"))
            .read("normal", recorder.normal())
            .space(Space::display)
            .bounds(Bounds::unit)
            .cost(1);
    }
};

} // namespace inkpass
