// The pyramid of blurs that bloom and lens dirt share.
#pragma once

#include <inkpass/recorder.hpp>

#include <optional>

namespace inkpass::effects {

struct Glow {
    float threshold; ///< In linear luminance.
    float softness;  ///< Half the width of the threshold's knee, as a share of it.
    float radius;    ///< As a share of the canvas's height.
    float octaves;   ///< How many halvings of the radius share the energy.
};

/// The bright part of a picture, by default the layer's input, spread with its energy kept: a vec3 of linear
/// light, at a low resolution.
Image record_glow(Recorder& recorder, const Glow& glow, std::optional<Image> picture = {});

} // namespace inkpass::effects
