#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A pan while the shutter is open: every point becomes an even streak, centred on it.
struct INKPASS_API DirectionalBlur {
    float length = 16.0F;
    float angle = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("directional_blur", "lens", "Streaks the picture in one direction.");
        effect.parameter("length", length, {0, 1024}, Unit::pixels,
                         "The length of each streak, from end to end.");
        effect.parameter("angle", angle, {-180, 180}, Unit::degrees,
                         "The direction of the streaks, anticlockwise from the horizontal.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
