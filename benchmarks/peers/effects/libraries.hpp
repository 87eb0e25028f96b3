// The other libraries, on the same frame and the same driver as Inkpass: 8-bit sRGB in and out.
#pragma once

#include "peers/effects/sweep.hpp"

namespace bench {

/// Saturation, white balance, lift/gamma/gain and a vignette.
Peer movit_grade(float saturation);

/// Its radius is its standard deviation.
Peer movit_blur(float sigma);

/// A separable Gaussian in linear light, out to three standard deviations.
Peer placebo_blur(float sigma);

/// `entries` are those of a cube, with red changing fastest.
Peer placebo_lut(int side, const std::vector<glm::vec3>& entries);

/// One of the cases in peers/browser/cases.js, in Chromium. It ends the case before it.
Peer in_browser(const std::string& name, float setting);

} // namespace bench
