#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// What an open shutter sees of motion. Objects that move by themselves need `Frame::motion`. Put it after
/// `taa`, and before tone mapping.
struct INKPASS_API MotionBlur {
    float shutter = 0.5F;
    float longest = 0.1F;

    void declare(Declaration& effect) const {
        effect.describe("motion_blur", "time", "Blurs what has moved since the last frame.");
        effect.parameter(
            "shutter", shutter, {0, 2},
            "For how long the shutter is open, as a share of the time between frames. Film uses a half.");
        effect.parameter("longest", longest, {0, 0.5F},
                         "The length of the longest streak, as a share of the picture's height.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
