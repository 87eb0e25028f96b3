#pragma once

#include <inkpass/recorder.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass::effects {

/// The filter of eight sectors, on a disc of `radius` logical pixels that `tensor` stretches by up to 1 +
/// `stretch`. It runs once for each square of `block` pixels a side.
inline Pass blend_sectors(Recorder& recorder, Image tensor, float radius, float stretch, int block = 1) {
    constexpr float pixels_per_ring = 3.5F;
    const float pixels = radius * recorder.pixel_scale();
    const int rings =
        std::clamp(static_cast<int>(std::ceil(pixels / (pixels_per_ring * static_cast<float>(block)))), 1, 5);
    return recorder.pass(Shader::builtin("effects/paint/kuwahara_sectors.glsl"))
        .read("source", recorder.input(),
              {.reach = pixels * (1 + stretch) + static_cast<float>(block), .bilinear = 16 * rings + 8})
        .read("tensor", tensor)
        .constant("rings", rings)
        .uniform("stretch", stretch)
        .space(Space::display)
        .bounds(Bounds::like_input)
        .branches()
        .downscale(block);
}

} // namespace inkpass::effects
