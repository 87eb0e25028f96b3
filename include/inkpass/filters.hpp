// The blurs and pyramids of the built-in effects, for any image of an effect of your own.
#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::filters {

/// A Gaussian blur of a picture or of floating-point data, at the frame's size. `sigma` is in pixels of the
/// frame, and `space` is where a picture is blurred. A wide blur costs no more than a narrow one.
INKPASS_API Image blur(Recorder& recorder, Image image, float sigma, Space space = Space::linear);

/// One level of the image's pyramid: a smooth average with a pixel for each 2^level of the frame's along a
/// side. Levels that several calls share are computed once.
INKPASS_API Image pyramid(Recorder& recorder, Image image, int level, Space space = Space::linear);

struct Glow {
    float threshold = 0.9F; ///< In linear luminance.
    float softness = 0.5F;  ///< Half the width of the threshold's knee, as a share of it.
    float radius = 0.12F;   ///< As a share of the canvas's height.
    float octaves = 5.0F;   ///< How many halvings of the radius share the energy.
};

/// The bright part of a picture, spread as `bloom` does with its energy kept: a vec3 of linear light, at a
/// low resolution.
INKPASS_API Image glow(Recorder& recorder, Image picture, const Glow& glow = {});

} // namespace inkpass::filters
