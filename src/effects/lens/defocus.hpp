// Spreads each pixel over its own circle of confusion: the work behind every blur that imitates a lens.
#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

constexpr int most_blades = 12;

struct Defocus {
    /// A float: each pixel's radius in pixels of the frame. It grows with depth, and so is negative in front
    /// of the focus.
    Image circle;

    float max_radius;       ///< In logical pixels. No circle may be larger.
    bool has_near = false;  ///< Whether any circle can be negative.
    int finest_radius = 10; ///< How many texels `max_radius` may span. The worst cost grows with its square.
    bool has_crisp_rims = false; ///< Whether wide circles are gathered as finely as narrow ones.
    int blades = 0;              ///< Fewer than three make a round aperture.
    float rotation = 0;          ///< Of the blades, in degrees.
    float highlights = 0;        ///< From 0 to below 1: how much more than its share bright light weighs.
};

/// The layer's input, out of focus.
Image record_defocus(Recorder& recorder, const Defocus& defocus);

} // namespace inkpass::effects
