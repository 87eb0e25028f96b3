#include "graph/record/compositing.hpp"

#include "graph/record/frame_inputs.hpp"
#include "graph/record/glass.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass {

std::span<const std::string_view> blend_names() {
    static constexpr auto names = std::to_array<std::string_view>(
        {"normal", "multiply", "screen", "overlay", "darken", "lighten", "color_dodge", "color_burn",
         "hard_light", "soft_light", "difference", "exclusion", "hue", "saturation", "color", "luminosity",
         "add"});
    return names;
}

namespace graph {
namespace {

Image multiply_weights(LayerRecorder& recorder, std::optional<Image> first, Image second) {
    if (!first) {
        return second;
    }
    return recorder.add_glue("graph/mask_product.glsl", "mask")
        .read("first", *first)
        .read("second", second)
        .output(Format::r16f);
}

Image feather_weight(LayerRecorder& recorder, Image weight, float feather) {
    const float radius = feather * recorder.shape().pixel_scale;
    for (const glm::vec2 direction : {glm::vec2{1, 0}, glm::vec2{0, 1}}) {
        weight = recorder.add_pass(Shader::builtin("graph/mask_feather.glsl"), "mask feather", Role::shared)
                     .read("weight", weight, {.reach = std::ceil(radius), .taps = 32})
                     .uniform("direction", direction)
                     .uniform("radius", radius)
                     .output(Format::r16f);
    }
    return weight;
}

/// The mask as a weight for each pixel, or nothing if the layer applies everywhere.
std::optional<Image> record_mask(LayerRecorder& recorder, const Mask& mask,
                                 const std::optional<Selection>& selection) {
    std::optional<Image> weight;
    if (selection) {
        weight = recorder.add_glue("graph/mask_objects.glsl", "mask")
                     .read("id", recorder.face().object_id())
                     .table("ids", selection->ids)
                     .uniform("count", selection->count)
                     .cost(8)
                     .output(Format::r8);
    }
    if (mask.texture) {
        weight = multiply_weights(recorder, weight,
                                  recorder.add_glue("graph/mask_texture.glsl", "mask")
                                      .read("stored", recorder.face().user_texture(*mask.texture))
                                      .output(Format::r16f));
    }
    if (mask.depth) {
        weight = multiply_weights(recorder, weight,
                                  recorder.add_glue("graph/mask_depth.glsl", "mask")
                                      .read("depth", recorder.face().depth())
                                      .uniform("range", *mask.depth)
                                      .output(Format::r8));
    }
    if (weight && mask.feather > 0) {
        weight = feather_weight(recorder, *weight, mask.feather);
    }
    if (weight && mask.invert) {
        weight =
            recorder.add_glue("graph/mask_invert.glsl", "mask").read("weight", *weight).output(Format::r16f);
    }
    return weight;
}

Image record_blend(LayerRecorder& recorder, Image base, Image result, const LayerOptions& options,
                   std::optional<Image> mask) {
    const bool separable = options.blend < Blend::hue || options.blend == Blend::add;
    const Image blended =
        recorder.add_glue("graph/blend.glsl", "blend")
            .read("base", base)
            .read("layer", result)
            .read("mask",
                  mask ? *mask : recorder.add_glue("graph/mask_all.glsl", "blend").cost(0).output(Format::r8))
            .constant("mode", static_cast<int>(options.blend))
            .constant("covers", recorder.covers(result) ? 1 : 0)
            .uniform("opacity", options.opacity)
            .space(Space::display)
            .bounds(options.blend == Blend::add ? Bounds::none : Bounds::like_input)
            .cost(separable ? 2 : 6);
    const bool steep =
        options.blend == Blend::color_dodge || options.blend == Blend::color_burn || !separable;
    recorder.pass(blended).amplifies = steep;
    recorder.pass(blended).branches = steep;
    if (!mask) {
        return blended;
    }
    // Outside the mask the base must come through bit for bit. So it may not even be converted, and this
    // layer has no say in how the ones before it are stored.
    for (PassRecord& pass : recorder.passes()) {
        pass.amplifies = false;
    }
    const Image kept = recorder.add_glue("graph/mask_keep.glsl", "mask")
                           .read("base", base)
                           .read("blended", blended)
                           .read("mask", *mask)
                           .bounds(Bounds::like_input);
    recorder.pass(kept).follows_first_read = true;
    return kept;
}

} // namespace

void check_options(const LayerOptions& options) {
    constexpr float widest_feather = 256;
    constexpr auto textures = static_cast<int>(Frame{}.user_textures.size());
    const Mask& mask = options.mask;
    if (!(options.opacity >= 0 && options.opacity <= 1)) {
        fail("opacity is {}, but must be from 0 to 1", options.opacity);
    }
    if (static_cast<std::size_t>(options.blend) >= blend_names().size()) {
        fail("blend is {}, which is no blend mode", static_cast<int>(options.blend));
    }
    if (!(mask.feather >= 0 && mask.feather <= widest_feather)) {
        fail("the mask's feather is {}, but must be from 0 to {}", mask.feather, widest_feather);
    }
    if (mask.texture && (*mask.texture < 0 || *mask.texture >= textures)) {
        fail("the mask's texture is {}, but must be from 0 to {}", *mask.texture, textures - 1);
    }
    if (mask.depth && !(mask.depth->x <= mask.depth->y)) {
        fail("the mask's depth is {} to {}, but must go from near to far", mask.depth->x, mask.depth->y);
    }
}

void record_layer(LayerRecorder& recorder, const Layer& layer, const std::optional<Selection>& selection) {
    const LayerOptions& options = layer.options;
    check_options(options);
    layer.effect.check();
    const Image result = recorder.record(layer.effect);

    std::optional<Image> mask;
    try {
        mask = record_mask(recorder, options.mask, selection);
    } catch (const Error& error) {
        fail("its mask: {}", error.what());
    }
    const bool replaces =
        !mask && !recorder.covers(result) && options.blend == Blend::normal && options.opacity == 1;
    const Image so_far = LayerRecorder::image(picture_so_far);
    const bool behind = recorder.view.glass_use == Recorder::GlassUse::behind;
    const Image base = behind ? without_glass(recorder, so_far) : so_far;
    const Image joined = replaces ? result : record_blend(recorder, base, result, options, mask);
    recorder.finish(behind ? with_glass(recorder, joined, glass_between(recorder, base, so_far)) : joined);
}

void record_scene(LayerRecorder& recorder) {
    recorder.finish(FrameInputs{recorder}.color(Recorder::Surface::nearest));
}

void record_output(LayerRecorder& recorder) {
    const FrameShape& shape = recorder.shape();
    const TargetShape& target = shape.target;
    Image picture = LayerRecorder::image(picture_so_far);
    if (target.size != shape.size) {
        const glm::ivec2 box = (shape.size + target.size - 1) / target.size;
        picture = recorder.add_pass(Shader::builtin("graph/resample.glsl"), "resample", Role::shared)
                      .read("source", picture, {.reach = 1, .taps = std::max(box.x * box.y, 4)})
                      .constant("clamps", target.floating ? 0 : 1)
                      .space(target.representation.space)
                      .bounds(Bounds::like_input)
                      .size(target.size);
    }
    Pass output = recorder.add_glue("graph/copy.glsl", "output")
                      .read("source", picture)
                      .space(target.representation.space)
                      .premultiplied(target.representation.premultiplied);
    if (target.size != shape.size) {
        output.size(target.size);
    }
    recorder.finish(output);
}

} // namespace graph
} // namespace inkpass
