#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// Depth and normals in 32 bits each, for the passes that compare many neighbours. Effects that ask for the
/// same surface share them.
struct CompactGeometry {
    Image nears;   ///< A float: the `nearness` of the depth.
    Image normals; ///< A uint, for lib/packed_normal.glsl.
};

/// `scale` is that of `Recorder::Geometry`.
inline CompactGeometry compact_geometry(Recorder& recorder, Image depth, Image normal, int scale = 1) {
    const auto compact = [&](Image image, std::string_view shader, std::string_view name) {
        constexpr int worth_storing = 30;
        Pass pass = recorder.pass(Shader::builtin(shader), name).read("source", image).cost(worth_storing);
        return scale > 1 ? pass.size(recorder.size() * scale) : pass;
    };
    return {compact(depth, "effects/edges/compact_depth.glsl", "nearness").branches().output(Format::r32f),
            compact(normal, "effects/edges/compact_normal.glsl", "normals").branches().output(Format::r32ui)};
}

} // namespace inkpass::effects
