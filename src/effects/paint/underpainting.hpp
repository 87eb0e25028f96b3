#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// A vec4: the effect's input in display values, to be painted over. If it is opaque, it is clamped and
/// stored in eight bits, whatever comes before or after it, as paint hides their steps.
inline Image underpainting(Recorder& recorder) {
    if (!recorder.opaque()) {
        return recorder.input();
    }
    return recorder.filter(Shader::builtin("graph/copy.glsl"), "underpainting")
        .space(Space::display)
        .branches()
        .cost(0)
        .output(Format::rgba8);
}

} // namespace inkpass::effects
