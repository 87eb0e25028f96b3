// What depth of field and bokeh have in common. `Lens` is either.
#pragma once

#include <inkpass/effects/lens/depth_of_field.hpp>

namespace inkpass::effects {

template <class Lens>
void declare_thin_lens(const Lens& lens, Declaration& effect) {
    effect.parameter("focus_distance", lens.focus_distance, {0, 1e9F}, Unit::world,
                     "The depth that is in focus. At 0, the autofocus chooses it.");
    effect.parameter("aperture", lens.aperture, {0, 1},
                     "How strong the blur is: the lens's diameter as a share of the focus distance. "
                     "0.015 is 30 mm at 2 m.");
    effect.parameter("max_radius", lens.max_radius, {1, 128}, Unit::pixels,
                     "The largest radius that the blur reaches. Above the default, the blur becomes "
                     "coarser so that it costs no more.");
    effect.choice("autofocus", lens.autofocus, {"point", "range"},
                  "How the focus is found: point focuses on what lies at focus_point, and range "
                  "uses focus_share. Only range works in tiles.");
    effect.parameter("focus_point", lens.focus_point, {0, 1},
                     "The point to focus on, from 0,0 at the bottom left of the picture to 1,1 at the "
                     "top right.");
    effect.parameter("focus_share", lens.focus_share, {0, 1},
                     "Where to focus between the nearest depth in view (0) and the farthest (1). At "
                     "0.5, both are blurred alike.");
}

/// The depth at the focus point. Like a camera, it looks through glass.
inline Image record_autofocus(Recorder& recorder) {
    constexpr int side = 7; // of the grid of samples
    const Image depth = recorder.geometry(Recorder::Surface::opaque).depth;
    const Image spot = recorder.pass(Shader::builtin("effects/lens/autofocus_spot.glsl"), "focus spot")
                           .read("depth", depth, {.reach = 0, .taps = side * side})
                           .constant("side", side)
                           .size({side, side})
                           .output(Format::rg32f);
    return recorder.pass(Shader::builtin("effects/lens/autofocus.glsl"), "autofocus")
        .read("spot", spot, {.reach = 0, .taps = side * side})
        .read("depth", depth, {.reach = Around::anywhere, .taps = side * side})
        .size({1, 1})
        .output(Format::r32f);
}

/// A float, the same at every pixel: the depth that is in focus.
template <class Lens>
Image record_focus(const Lens& lens, Recorder& recorder) {
    if (lens.focus_distance > 0) {
        return recorder.pass(Shader::builtin("effects/lens/focus_given.glsl"), "focus")
            .output(Format::r32f)
            .cost(0);
    }
    if (lens.autofocus == Autofocus::point) {
        return record_autofocus(recorder);
    }
    return recorder.pass(Shader::builtin("effects/lens/focus_in_range.glsl"), "focus")
        .read("depths", recorder.steady_depth_range(), {.reach = 0, .taps = 1})
        .size({1, 1})
        .output(Format::r32f);
}

/// Each pixel's circle of confusion, for `Defocus::circle`. Call it first in `record`.
template <class Lens>
Image record_thin_lens(const Lens& lens, Recorder& recorder) {
    recorder.separate_glass(Recorder::GlassUse::each);
    const Image focus = record_focus(lens, recorder);
    return recorder.pass(Shader::builtin("effects/lens/thin_lens.glsl"), "circle")
        .read("depth", recorder.depth())
        .read("focus", focus)
        .output(Format::r16f);
}

} // namespace inkpass::effects
