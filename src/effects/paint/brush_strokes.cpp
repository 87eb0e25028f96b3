#include <inkpass/effects/paint/brush_strokes.hpp>

#include "effects/edges/flow.hpp"
#include "effects/paint/anchor.hpp"
#include "effects/paint/grain.hpp"

#include <algorithm>

namespace inkpass {

Image BrushStrokes::record(Recorder& recorder) const {
    // A riding dab may lie anywhere in its cell, so cells are wider, to keep it within the neighbouring ones.
    constexpr float riding_pitch = 1.1F;
    const bool rides = on_surfaces && recorder.has_depth();
    const float pitch = std::max(size * recorder.pixel_scale(), 1.0F) * (rides ? riding_pitch : 1.0F);
    const Image tensor = effects::structure_tensor(recorder, 2 * recorder.pixel_scale());
    Pass placing =
        rides ? effects::with_anchors(
                    recorder,
                    recorder.pass(Shader::builtin("effects/paint/brush_strokes_riding_dabs.glsl"), "dabs"),
                    pitch, 120)
              : recorder.pass(Shader::builtin("effects/paint/brush_strokes_dabs.glsl"), "dabs");
    // The grid has a size of its own, so reach on it counts in the frame's pixels.
    const Image dabs =
        placing.read("source", recorder.input(), {.reach = 1, .taps = 1})
            .read("tensors", tensor, {.reach = pitch / 2, .taps = 9})
            .uniform("pitch", pitch)
            .space(Space::display)
            .branches()
            .output(Format::rg32ui)
            .size((glm::ivec2{glm::vec2{recorder.size()} / pitch} + 5) * glm::ivec2{rides ? 2 : 1, 1});
    return effects::with_grain(recorder.filter(Shader::builtin("effects/paint/brush_strokes.glsl")))
        .read("dabs", dabs, {.reach = 2 * pitch, .taps = rides ? 18 : 9})
        .constant("rides", rides ? 1 : 0)
        .uniform("riding_pitch", riding_pitch)
        .uniform("pitch", pitch)
        .space(Space::display)
        .bounds(Bounds::unit)
        .branches();
}

} // namespace inkpass
