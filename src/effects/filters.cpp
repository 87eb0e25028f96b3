#include <inkpass/filters.hpp>

#include "effects/kernels/gaussian.hpp"
#include "effects/lens/glow.hpp"
#include "io/fail.hpp"

namespace inkpass::filters {
namespace {

/// The format in which averages of the image are kept.
Format format_for_means(const Recorder& recorder, Image image) {
    const Format format = recorder.format(image);
    if (format == Format::r32ui || format == Format::rg32ui) {
        fail("an image of integers cannot be averaged: turn it into floats in a pass of its own");
    }
    return format;
}

} // namespace

Image blur(Recorder& recorder, Image image, float sigma, Space space) {
    constexpr float widest = 4096;
    if (!(sigma >= 0 && sigma <= widest)) {
        fail("a blur's sigma is {}, but must be from 0 to {}", sigma, widest);
    }
    const Format format = format_for_means(recorder, image);
    const Image whole = recorder.pass(Shader::builtin("graph/copy.glsl"), "whole")
                            .read("source", image)
                            .output(format)
                            .space(space)
                            .premultiplied(true)
                            .bounds(Bounds::like_input)
                            .cost(0);
    return effects::fast_blur(recorder, whole, {sigma, format, space});
}

Image pyramid(Recorder& recorder, Image image, int level, Space space) {
    constexpr int coarsest = 16;
    if (level < 0 || level > coarsest) {
        fail("a pyramid's level is {}, but must be from 0 to {}", level, coarsest);
    }
    const Format format = format_for_means(recorder, image);
    for (int next = 1; next <= level; ++next) {
        image = recorder.pass(Shader::builtin("effects/kernels/pyramid.glsl"), "pyramid")
                    .read("finer", image, {.reach = 1, .bilinear = 4})
                    .downscale(1 << next)
                    .output(format)
                    .space(space)
                    .bounds(Bounds::like_input);
    }
    return image;
}

Image glow(Recorder& recorder, Image picture, const Glow& glow) {
    if (recorder.format(picture) != Format::picture) {
        fail("a glow needs a picture, and this image is data");
    }
    if (!(glow.radius > 0 && glow.radius <= 1 && glow.octaves >= 1)) {
        fail("a glow's radius is {} and its octaves {}, but they must be from above 0 to 1, and at least 1",
             glow.radius, glow.octaves);
    }
    const Image whole = recorder.pass(Shader::builtin("graph/copy.glsl"), "whole")
                            .read("source", picture)
                            .premultiplied(true)
                            .cost(0);
    return effects::record_glow(recorder, {glow.threshold, glow.softness, glow.radius, glow.octaves}, whole);
}

} // namespace inkpass::filters
