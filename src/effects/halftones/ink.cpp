#include "effects/halftones/ink.hpp"

#include "effects/edges/compact_geometry.hpp"

namespace inkpass::effects {

Image tone_on_white(Recorder& recorder) {
    return recorder.filter(Shader::builtin("effects/halftones/tone.glsl"), "tone")
        .space(Space::display)
        .output(Format::r32f)
        .cost(0);
}

Pass surface_pass(Recorder& recorder, std::string_view shader) {
    recorder.separate_glass(Recorder::GlassUse::behind);
    const Image tone = tone_on_white(recorder);
    const Image depth = recorder.depth();
    return recorder.pass(Shader::builtin(shader), "marks")
        .read("tone", tone)
        .read("depth", depth)
        .read("packed_normal", compact_geometry(recorder, depth, recorder.normal()).normals)
        .amplifies()
        .branches()
        .cost(30)
        .output(Format::r16f);
}

Image lay_ink(Recorder& recorder, Image coverage, const Color& paper) {
    Pass pass = recorder.filter(Shader::builtin("effects/halftones/ink.glsl"))
                    .read("coverage", coverage)
                    .space(Space::display)
                    .bounds(Bounds::unit);
    return paper.a < 1 ? pass.covers() : pass;
}

} // namespace inkpass::effects
