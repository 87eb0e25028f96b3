#pragma once

#include "effects/edges/compact_geometry.hpp"

namespace inkpass::effects {

/// A float: 1 along a line, one pixel of the frame wide, at each silhouette and right angle; less at gentler
/// folds.
inline Image shape_edges(Recorder& recorder) {
    const Image depth = recorder.depth();
    const CompactGeometry geometry = compact_geometry(recorder, depth, recorder.normal());
    return recorder.pass(Shader::builtin("effects/edges/shape_edges.glsl"), "shape edges")
        .read("nears", geometry.nears, {.reach = 2, .taps = 7})
        .read("normals", geometry.normals, {.taps = 3})
        .constant("normals_are_rebuilt", recorder.has_normal() ? 0 : 1)
        .output(Format::r32f);
}

} // namespace inkpass::effects
