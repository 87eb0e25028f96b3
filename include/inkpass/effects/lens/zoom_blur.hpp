#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A zoom while the shutter is open: every point streaks away from the centre.
struct INKPASS_API ZoomBlur {
    float strength = 0.06F;
    glm::vec2 center{0.5F};

    void declare(Declaration& effect) const {
        effect.describe("zoom_blur", "lens", "Streaks the picture outward from a point.");
        effect.parameter("strength", strength, {0, 1},
                         "The length of each streak, as a share of its distance from the centre.");
        effect.parameter("center", center, {0, 1},
                         "The point that the streaks leave, from 0,0 at the bottom left of the picture to "
                         "1,1 at the top right.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
