// The frame's inputs are ordinary passes, recorded into each layer that asks. They have no uniforms of their
// own, so the network finds the copies equal and keeps one.
#include <inkpass/recorder.hpp>

#include "graph/record/layer_recorder.hpp"
#include "io/fail.hpp"

namespace inkpass {

using graph::LayerRecorder;
using graph::Role;
using graph::Source;

namespace {

/// The texture made for an input, or else the one that packs three.
Source source_for(const graph::FrameShape& shape, Source own) {
    return shape.source(own).present ? own : Source::normal_depth_id;
}

bool offers(const graph::FrameShape& shape, Source own) {
    return shape.source(source_for(shape, own)).present;
}

} // namespace

Pass Recorder::pass(const Shader& shader, std::string_view name) {
    return recorder_->add_pass(shader, name, Role::effect);
}

Pass Recorder::filter(const Shader& shader, std::string_view name) {
    return pass(shader, name).read("source", input());
}

Image Recorder::input() const {
    return LayerRecorder::image(graph::layer_input);
}

Image Recorder::depth() {
    const graph::FrameShape& shape = recorder_->shape();
    if (!has_depth()) {
        fail("it needs depth, and the frame has none: set Frame::depth and Frame::projection");
    }
    if (!shape.has_projection) {
        fail("it needs depth, which cannot be read without the camera: set Frame::projection");
    }
    const Source source = source_for(shape, Source::depth);
    return recorder_->add_glue("graph/depth.glsl", "linear depth")
        .read("stored", LayerRecorder::image(source))
        .constant("channel", source == Source::depth ? 0 : 2)
        .constant("is_linear", shape.linear_depth ? 1 : 0)
        .output(Format::r32f);
}

Image Recorder::normal() {
    const graph::FrameShape& shape = recorder_->shape();
    if (!has_normal() && !has_depth()) {
        fail("it needs normals, and the frame has none: set Frame::normal, or Frame::depth and "
             "Frame::projection");
    }
    if (!has_normal()) {
        return recorder_
            ->add_pass(Shader::builtin("graph/rebuild_normal.glsl"), "rebuilt normals", Role::shared)
            .read("depth", depth(), {.reach = 2, .taps = 9})
            .branches()
            .cost(8)
            .output(Format::rgb16f);
    }
    const NormalEncoding encoding = shape.normal_encoding;
    const bool octahedral =
        encoding == NormalEncoding::octahedral || encoding == NormalEncoding::packed_octahedral;
    const bool packed =
        encoding == NormalEncoding::packed_xyz || encoding == NormalEncoding::packed_octahedral;
    const Image decoded = recorder_->add_glue("graph/normal.glsl", "normals")
                              .read("stored", LayerRecorder::image(source_for(shape, Source::normal)))
                              .constant("is_octahedral", octahedral ? 1 : 0)
                              .constant("is_packed", packed ? 1 : 0)
                              .constant("is_rotated", shape.rotates_normals ? 1 : 0)
                              .output(Format::rgb16f);
    if (!octahedral || !has_depth() || !shape.has_projection) {
        return decoded;
    }
    // Every pair of numbers is some direction, so only depth can tell the background.
    return recorder_->add_glue("graph/normal_on_surfaces.glsl", "normals")
        .read("normal", decoded)
        .read("depth", depth())
        .output(Format::rgb16f);
}

Image Recorder::object_id() {
    const graph::FrameShape& shape = recorder_->shape();
    if (!has_object_id()) {
        fail("it needs object ids, and the frame has none: set Frame::object_id");
    }
    const Source source = source_for(shape, Source::object_id);
    return recorder_->add_glue("graph/object_id.glsl", "object ids")
        .read("stored", LayerRecorder::image(source))
        .constant("channel", source == Source::object_id ? 0 : 3)
        .constant("is_bits", shape.source(source).floating && shape.float_id == FloatId::bits ? 1 : 0)
        .cost(0)
        .output(Format::r32ui);
}

Image Recorder::depth_range(glm::vec2 chosen) {
    if (chosen.x != chosen.y) {
        return recorder_->add_glue("graph/chosen_depth_range.glsl", "depth range")
            .uniform("range", chosen)
            .cost(0)
            .output(Format::rg32f);
    }
    const Image depths = depth();
    if (recorder_->shape().has_depth_range) {
        return recorder_->add_glue("graph/given_depth_range.glsl", "depth range")
            .cost(0)
            .output(Format::rg32f);
    }
    constexpr int block = 16;
    const Image extremes =
        recorder_->add_pass(Shader::builtin("graph/depth_extremes.glsl"), "depth min/max", Role::shared)
            .read("depth", depths, {.reach = Around::anywhere, .taps = 1})
            .constant("block", block)
            .compute((size() + block - 1) / block)
            .size({2, 1})
            .output(Format::r32ui);
    return recorder_->add_glue("graph/measured_depth_range.glsl", "depth range")
        .read("extremes", extremes, {.reach = 0, .taps = 2})
        .output(Format::rg32f);
}

Image Recorder::luma(Image picture) {
    return recorder_->add_glue("graph/luma.glsl", "luma")
        .read("source", picture)
        .space(Space::display)
        .premultiplied(true)
        .output(Format::r16f);
}

Image Recorder::user_texture(int index) {
    constexpr auto count = static_cast<int>(Frame{}.user_textures.size());
    if (index < 0 || index >= count) {
        fail("there is no user texture {}: the index must be from 0 to {}", index, count - 1);
    }
    const auto source = static_cast<Source>(static_cast<int>(Source::first_user) + index);
    if (!recorder_->shape().source(source).present) {
        fail("it needs a texture that the frame lacks: set Frame::user_textures[{}]", index);
    }
    return LayerRecorder::image(source);
}

Image Recorder::zeros(Format format) {
    return recorder_->add_glue("graph/zeros.glsl", "zeros").cost(0).output(format);
}

bool Recorder::has_depth() const {
    return offers(recorder_->shape(), Source::depth);
}

bool Recorder::has_normal() const {
    return offers(recorder_->shape(), Source::normal);
}

bool Recorder::has_object_id() const {
    return offers(recorder_->shape(), Source::object_id);
}

bool Recorder::opaque() const {
    return recorder_->shape().opaque;
}

bool Recorder::raw() const {
    return recorder_->shape().raw;
}

glm::ivec2 Recorder::size() const {
    return recorder_->shape().size;
}

glm::ivec2 Recorder::canvas_size() const {
    return recorder_->shape().canvas_size;
}

float Recorder::pixel_scale() const {
    return recorder_->shape().pixel_scale;
}

} // namespace inkpass
