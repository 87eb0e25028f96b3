#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Makes light of the given colour come out neutral, as on a camera: a higher temperature warms the picture.
struct INKPASS_API WhiteBalance {
    float temperature = 6500.0F;
    float tint = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("white_balance", "color", "Corrects for the colour of the light.");
        effect.parameter("temperature", temperature, {1700, 25000}, Unit::kelvin,
                         "The colour temperature of the light to correct for. 6500 changes nothing, and a "
                         "higher one warms the picture.");
        effect.parameter("tint", tint, {-1, 1},
                         "Shifts the picture toward green when below 0, and toward magenta when above.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
