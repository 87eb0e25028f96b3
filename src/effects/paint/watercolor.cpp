#include <inkpass/effects/paint/watercolor.hpp>

#include "effects/kernels/gaussian.hpp"
#include "effects/paint/anchor.hpp"
#include "effects/paint/grain.hpp"
#include "effects/paint/underpainting.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace inkpass {
namespace {

constexpr glm::vec3 field_sizes{2.4F, 13.0F, 70.0F}; // of specks, ripples and pools, in logical pixels

/// The field is smooth, so one value serves a block of pixels.
Image riding_field(Recorder& recorder, float size, float softness, std::string_view name) {
    const int block = std::max(static_cast<int>(std::lround(4 * recorder.pixel_scale())), 1);
    const Pass pass = recorder.pass(Shader::builtin("effects/paint/watercolor_field.glsl"), name);
    const Image field =
        effects::with_solid_grain(effects::with_anchors(recorder, pass, static_cast<float>(block), 5))
            .uniform("size", size * recorder.pixel_scale())
            .uniform("block", block)
            .downscale(block)
            .cost(40)
            .output(Format::rgba8);
    // The field jumps at every step in depth, and would flicker there as pixels change sides.
    return effects::exact_blur(recorder, field,
                               {.sigma = softness * recorder.pixel_scale(), .format = Format::rgba8}, block);
}

/// Blocks of more than 4 pixels a side are made of those, which several blurs can share.
Image block_means(Recorder& recorder, Image image, int block) {
    constexpr int shared_block = 4;
    if (block == 1) {
        return image;
    }
    const int side = block > shared_block ? block / shared_block : block;
    return recorder.pass(Shader::builtin("effects/paint/watercolor_shrink.glsl"), "shrink")
        .read("source", block_means(recorder, image, block / side),
              {.reach = static_cast<float>(side), .taps = side * side})
        .constant("block", side)
        .space(Space::display)
        .bounds(Bounds::like_input)
        .output(recorder.format(image))
        .downscale(block);
}

/// The picture, blurred by `sigma` pixels of the frame, and left at the lowest resolution that holds it.
Image soften(Recorder& recorder, Image picture, float sigma) {
    const int block =
        static_cast<int>(std::bit_floor(std::clamp(static_cast<unsigned>(1.33F * sigma + 0.1F), 1U, 16U)));
    // Averaging blocks and interpolating between them add a variance of a quarter of a block's area.
    const float added = block > 1 ? static_cast<float>(block * block) / 4 : 0.0F;
    return effects::exact_blur(
        recorder, block_means(recorder, picture, block),
        {.sigma = std::sqrt(sigma * sigma - added), .format = recorder.format(picture)}, block);
}

} // namespace

Image Watercolor::record(Recorder& recorder) const {
    constexpr float rim = 3.0F; // the width of a wash's dark edge, in logical pixels
    const float scale = recorder.pixel_scale();
    const Image under = effects::underpainting(recorder);
    const Image softened = soften(recorder, under, rim * scale);
    const Image run = soften(recorder, under, bleed * scale);
    const Around strayed{.reach = 2 * wobble * scale + 1, .bilinear = 1};
    const bool rides = on_surfaces && recorder.has_depth();
    const Image ripples =
        rides ? riding_field(recorder, field_sizes.y, 4, "ripples") : recorder.zeros(Format::rgba8);
    const Image pools =
        rides ? riding_field(recorder, field_sizes.z, 6, "pools") : recorder.zeros(Format::rgba8);
    return effects::with_grain(recorder.pass(Shader::builtin("effects/paint/watercolor.glsl")))
        .read("source", under, strayed)
        .read("softened", softened, strayed)
        .read("run", run, {.reach = bleed * scale + 1, .bilinear = 1})
        .read("ripple_field", ripples)
        .read("pool_field", pools)
        .uniform("sizes", field_sizes)
        .constant("rides", rides ? 1 : 0)
        .space(Space::display)
        .bounds(Bounds::unit)
        .branches()
        .cost(20);
}

} // namespace inkpass
