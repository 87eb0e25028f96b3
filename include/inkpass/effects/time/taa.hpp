#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Temporal anti-aliasing. Draw each frame with `inkpass::jitter`, and put this layer after those that read
/// depth, normals or ids, as they shake with the jitter.
struct INKPASS_API Taa {
    float frames = 16.0F;
    bool sharp = true;

    void declare(Declaration& effect) const {
        effect.describe("taa", "time", "Smooths edges and fine detail by averaging jittered frames.");
        effect.parameter("frames", frames, {1, 64},
                         "About how many frames are averaged at rest. More are smoother, and follow a change "
                         "of light more slowly.");
        effect.parameter("sharp", sharp,
                         "Whether the average is kept at twice the width and height. That keeps detail in "
                         "motion, for four times the memory and most of the time.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
