#pragma once

#include <inkpass/recorder.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass::effects {

/// Gives the pass `depth` and `slope_span`, for effects/paint/anchor.glsl, for places up to `reach` pixels
/// from its own.
inline Pass with_anchors(Recorder& recorder, Pass pass, float reach, int taps) {
    constexpr float span = 4; // in logical pixels, over which a surface's slope is measured
    const float slope_span = std::max(std::round(span * recorder.pixel_scale()), 1.0F);
    return pass.read("depth", recorder.depth(), {.reach = reach + slope_span, .taps = taps})
        .uniform("slope_span", static_cast<int>(slope_span));
}

} // namespace inkpass::effects
