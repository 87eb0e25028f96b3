#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Any kernel of up to 31x31, as a correlation on display-encoded values. The weights come from `image` if
/// there is one, or else from `preset`, or else from `weights`. Along an even side the middle is the later of
/// the two.
struct INKPASS_API Kernel {
    static constexpr int largest_side = 31;
    enum class Preset { none, box, gauss3, gauss5, laplace3, laplace5, sobel_x, sobel_y };

    Matrix weights{{1.0F}};
    Preset preset = Preset::none;
    File<Table> image{};
    int size = 0;
    bool normalize = false;
    float scale = 1.0F;
    float bias = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("kernel", "kernels", "Filters the picture with a convolution kernel of your choice.");
        effect.parameter("weights", weights, {-1e6F, 1e6F},
                         "The weights of the kernel, as rows of numbers with the top row first. It may "
                         "have up to 31x31.");
        effect.choice("preset", preset,
                      {"none", "box", "gauss3", "gauss5", "laplace3", "laplace5", "sobel_x", "sobel_y"},
                      "A well-known kernel to use instead of the weights.");
        effect.parameter("image", image,
                         "A grey image to use instead of the weights or the preset. Black is a weight of "
                         "-1, mid grey 0 and white 1.");
        effect.parameter("size", size, {0, largest_side},
                         "The side of the kernel that the image is resampled to. At 0, the image keeps its "
                         "size.");
        effect.parameter("normalize", normalize, "Divides the weights by their sum, unless that is zero.");
        effect.parameter("scale", scale, {-1000, 1000},
                         "The factor by which the filtered value is multiplied.");
        effect.parameter("bias", bias, {-1, 1},
                         "The amount that is added to the filtered value after it is scaled.");
    }

    void check() const;
    Image record(Recorder& recorder) const;
};

} // namespace inkpass
