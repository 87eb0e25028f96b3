#include "effects/edges/flow.hpp"

#include "effects/kernels/gaussian.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass::effects {

Image raw_structure_tensor(Recorder& recorder, Image picture, int block) {
    // A higher strip takes fewer taps, but each tap of a picture may be several samples, which fill
    // registers.
    const int strip_height = recorder.format(picture) == Format::picture ? 2 : block;
    const int strips = block * block / (2 * strip_height);
    return recorder.pass(Shader::builtin("effects/edges/structure_tensor.glsl"), "structure tensor")
        .read("source", picture,
              {.reach = static_cast<float>(block), .taps = strips * 4 * (strip_height + 2)})
        .constant("block", block)
        .constant("strip_height", strip_height)
        .space(Space::display)
        .branches()
        .output(Format::rgb16f)
        .downscale(block);
}

Image structure_tensor(Recorder& recorder, float sigma, int block) {
    // Averaging blocks and interpolating between them add a variance of a quarter of a block's area.
    const float beyond_smallest = static_cast<float>(block * block - 4) / 4;
    const float rest = std::sqrt(std::max(sigma * sigma - beyond_smallest, 0.0F));
    return exact_blur(recorder, raw_structure_tensor(recorder, recorder.input(), block),
                      {.sigma = rest, .format = Format::rgb16f}, block);
}

} // namespace inkpass::effects
