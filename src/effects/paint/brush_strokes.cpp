#include <inkpass/effects/paint/brush_strokes.hpp>

#include "effects/edges/flow.hpp"
#include "effects/paint/anchor.hpp"
#include "effects/paint/grain.hpp"
#include "effects/paint/underpainting.hpp"

#include <algorithm>
#include <bit>

namespace inkpass {
namespace {

/// The dabs of each cell of the grid, which is `pitch` pixels wide: one, or two that ride on the surfaces.
Image place_dabs(Recorder& recorder, Image under, float pitch, bool rides) {
    // The grid has a size of its own, so reach on it counts in the frame's pixels.
    const glm::ivec2 cells = glm::ivec2{glm::vec2{recorder.size()} / pitch} + 5;
    const auto find_seeds = [&]() -> Image {
        const Pass pass = recorder.pass(Shader::builtin("effects/paint/brush_strokes_seeds.glsl"), "seeds");
        return effects::with_anchors(recorder, pass, pitch, 60)
            .uniform("pitch", pitch)
            .branches()
            .output(Format::rg32ui)
            .size(cells);
    };
    return recorder.pass(Shader::builtin("effects/paint/brush_strokes_dabs.glsl"), "dabs")
        .read("seeds", rides ? find_seeds() : recorder.zeros(Format::rg32ui), {.reach = 0, .taps = 1})
        .read("source", under, {.reach = 1, .taps = 1})
        .read("tensors", effects::raw_structure_tensor(recorder, under, 4),
              {.reach = pitch / 8 + 2, .bilinear = 9})
        .constant("rides", rides ? 1 : 0)
        .uniform("pitch", pitch)
        .space(Space::display)
        .branches()
        .output(Format::rg32ui)
        .size(cells * glm::ivec2{rides ? 2 : 1, 1});
}

} // namespace

Image BrushStrokes::record(Recorder& recorder) const {
    // A riding dab may lie anywhere in its cell, so cells are wider, to keep it within the neighbouring ones.
    constexpr float riding_pitch = 1.1F;
    const bool rides = on_surfaces && recorder.has_depth();
    const float pitch = std::max(size * recorder.pixel_scale(), 1.0F) * (rides ? riding_pitch : 1.0F);
    const int block = static_cast<int>(std::bit_floor(std::clamp(static_cast<unsigned>(pitch / 2), 1U, 8U)));
    const Image under = effects::underpainting(recorder);
    const Image dabs = place_dabs(recorder, under, pitch, rides);
    const auto with_dabs = [&](Pass pass, int taps) {
        return pass.read("dabs", dabs, {.reach = 2 * pitch + static_cast<float>(block), .taps = taps})
            .constant("rides", rides ? 1 : 0)
            .constant("block", block)
            .uniform("riding_pitch", riding_pitch)
            .uniform("pitch", pitch);
    };
    const Image piles =
        with_dabs(recorder.pass(Shader::builtin("effects/paint/brush_strokes_piles.glsl"), "piles"), 18)
            .downscale(block)
            .output(Format::r32ui);
    return effects::with_grain(
               with_dabs(recorder.pass(Shader::builtin("effects/paint/brush_strokes.glsl")), 4))
        .read("source", under)
        .read("piles", piles, {.reach = 0, .taps = 1})
        .space(Space::display)
        .bounds(Bounds::unit)
        .branches();
}

} // namespace inkpass
