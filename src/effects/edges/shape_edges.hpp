#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// A float: 1 along a line, one pixel of the frame wide, at each silhouette and right angle; less at gentler
/// folds.
inline Image shape_edges(Recorder& recorder) {
    const Image depth = recorder.depth();
    return recorder.pass(Shader::builtin("effects/edges/shape_edges.glsl"), "shape edges")
        .read("depth", depth, {.reach = 2, .taps = 7})
        .read("normal", recorder.normal(), {.taps = 3})
        .constant("normals_are_rebuilt", recorder.has_normal() ? 0 : 1)
        .output(Format::r32f);
}

} // namespace inkpass::effects
