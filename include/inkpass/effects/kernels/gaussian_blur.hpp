#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Blurs in linear light. A wide blur runs at a lower resolution, and costs less than a narrow one.
struct INKPASS_API GaussianBlur {
    float sigma = 3.0F;

    void declare(Declaration& effect) const {
        effect.describe("gaussian_blur", "kernels", "Blurs with a Gaussian.");
        effect.parameter("sigma", sigma, {0, 256}, Unit::pixels,
                         "The width of the blur, as the standard deviation of the Gaussian.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
