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

/// Each pixel's circle of confusion, for `Defocus::circle`.
template <class Lens>
Image record_thin_lens(const Lens& lens, Recorder& recorder) {
    const bool by_range = lens.focus_distance == 0 && lens.autofocus == Autofocus::range;
    const Image depths = lens.focus_distance > 0 || by_range
                             ? recorder.depth_range({lens.focus_distance, 0})
                             : recorder.pass(Shader::builtin("effects/lens/autofocus.glsl"), "autofocus")
                                   .read("depth", recorder.depth(), {.reach = Around::anywhere, .taps = 49})
                                   .size({1, 1})
                                   .output(Format::rg32f);
    return recorder.pass(Shader::builtin("effects/lens/thin_lens.glsl"), "circle")
        .read("depth", recorder.depth())
        .read("depths", depths)
        .constant("is_range", by_range ? 1 : 0)
        .output(Format::r16f);
}

} // namespace inkpass::effects
