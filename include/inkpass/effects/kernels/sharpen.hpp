#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// An unsharp mask: adds the difference between the picture and its blur. A wide `sigma` gives local
/// contrast.
struct INKPASS_API Sharpen {
    float amount = 0.8F;
    float sigma = 1.0F;
    float threshold = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("sharpen", "kernels", "Sharpens with an unsharp mask.");
        effect.parameter("amount", amount, {0, 8},
                         "How strongly detail is sharpened. At 1, its contrast doubles.");
        effect.parameter("sigma", sigma, {0.3F, 64}, Unit::pixels,
                         "The size of the detail that is sharpened. A large one raises local contrast.");
        effect.parameter("threshold", threshold, {0, 0.5F},
                         "Detail fainter than this, such as noise, is left as it is.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
