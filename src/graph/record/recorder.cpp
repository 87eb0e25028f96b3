#include <inkpass/recorder.hpp>

#include "graph/record/depth_range.hpp"
#include "graph/record/frame_inputs.hpp"
#include "graph/record/glass.hpp"
#include "io/fail.hpp"

namespace inkpass {

using graph::FrameInputs;
using graph::LayerRecorder;
using graph::Role;
using graph::Source;

Pass Recorder::pass(const Shader& shader, std::string_view name) {
    return recorder_->add_pass(shader, name, Role::effect);
}

Pass Recorder::filter(const Shader& shader, std::string_view name) {
    return pass(shader, name).read("source", input());
}

Image Recorder::input() const {
    return recorder_->view.input;
}

Image Recorder::depth() {
    return FrameInputs{*recorder_}.depth(recorder_->view.surface);
}

Image Recorder::normal() {
    return FrameInputs{*recorder_}.normal(recorder_->view.surface);
}

Image Recorder::object_id() {
    return FrameInputs{*recorder_}.object_id(recorder_->view.surface);
}

Image Recorder::motion() {
    return FrameInputs{*recorder_}.motion(recorder_->view.surface);
}

Image Recorder::previous(Image image) {
    const Image memory = recorder_->add_pass({}, "last frame", Role::glue);
    recorder_->pass(memory).recalled = LayerRecorder::id(image);
    return memory;
}

Image Recorder::depth_range(glm::vec2 chosen) {
    return record_depth_range(*recorder_, chosen, false);
}

Image Recorder::steady_depth_range(glm::vec2 chosen) {
    return record_depth_range(*recorder_, chosen, true);
}

Recorder::Geometry Recorder::geometry(Surface surface, bool more_samples) {
    const bool woven = more_samples && FrameInputs::can_weave(recorder_->shape());
    FrameInputs inputs{*recorder_, woven};
    const Image depths = inputs.depth(surface);
    return {inputs.color(surface), depths, inputs.normal(surface),
            has_object_id() ? inputs.object_id(surface) : inputs.zeros(Format::r32ui), woven ? 2 : 1};
}

void Recorder::separate_glass(GlassUse use) {
    if (!has_glass() || recorder_->view.glass_use) {
        return;
    }
    if (!recorder_->passes().empty()) {
        fail("separate_glass must come before every other call in record()");
    }
    recorder_->view = {without_glass(*recorder_, input()), Surface::opaque, use};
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
    return FrameInputs{*recorder_}.zeros(format);
}

Format Recorder::format(Image image) const {
    return recorder_->format(image);
}

bool Recorder::has_depth() const {
    return FrameInputs::offers(recorder_->shape(), Source::depth);
}

bool Recorder::has_normal() const {
    return FrameInputs::offers(recorder_->shape(), Source::normal);
}

bool Recorder::has_object_id() const {
    return FrameInputs::offers(recorder_->shape(), Source::object_id);
}

bool Recorder::has_glass() const {
    return recorder_->shape().has_glass();
}

bool Recorder::opaque() const {
    return recorder_->shape().opaque && recorder_->view.surface != Surface::glass;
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
