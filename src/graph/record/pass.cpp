#include <inkpass/recorder.hpp>

#include "graph/record/layer_recorder.hpp"
#include "io/fail.hpp"

#include <bit>

namespace inkpass {

using graph::Access;
using graph::UniformType;

Pass& Pass::read(std::string_view name, Image image) {
    recorder_->add_read(image_, name, image, Access::own_pixel);
    return *this;
}

Pass& Pass::read(std::string_view name, Image image, Around around) {
    if (around.taps < 0 || around.bilinear < 0 || around.taps + around.bilinear == 0) {
        fail("the read of {} must say how many taps it makes: set Around::taps or Around::bilinear",
             in_quotes(name));
    }
    recorder_->add_read(image_, name, image, Access::around, around);
    return *this;
}

Pass& Pass::space(Space space) {
    recorder_->pass(image_).space = space;
    return *this;
}

Pass& Pass::premultiplied(bool premultiplied) {
    recorder_->pass(image_).premultiplied = premultiplied;
    return *this;
}

Pass& Pass::output(Format format) {
    recorder_->pass(image_).format = format;
    return *this;
}

Pass& Pass::covers() {
    recorder_->pass(image_).covers = true;
    return *this;
}

Pass& Pass::bounds(Bounds bounds) {
    recorder_->pass(image_).bounds = bounds;
    return *this;
}

Pass& Pass::downscale(glm::ivec2 divisor) {
    if (divisor.x < 1 || divisor.y < 1) {
        fail("a pass cannot be scaled down by {}x{}: the least is 1", divisor.x, divisor.y);
    }
    recorder_->pass(image_).resolution = {(recorder_->shape().size + divisor - 1) / divisor, divisor};
    return *this;
}

Pass& Pass::size(glm::ivec2 size) {
    if (size.x < 1 || size.y < 1) {
        fail("a pass cannot be {}x{}: the least is 1x1", size.x, size.y);
    }
    recorder_->pass(image_).resolution = {size, glm::ivec2{0}};
    return *this;
}

Pass& Pass::amplifies() {
    recorder_->pass(image_).amplifies = true;
    return *this;
}

Pass& Pass::branches() {
    recorder_->pass(image_).branches = true;
    return *this;
}

Pass& Pass::cost(int taps) {
    recorder_->pass(image_).cost = taps;
    return *this;
}

Pass& Pass::uniform(std::string_view name, int value) {
    const auto bits = std::bit_cast<float>(value);
    recorder_->add_uniform(image_, name, UniformType::integer, 0, {&bits, 1});
    return *this;
}

Pass& Pass::uniform(std::string_view name, float value) {
    recorder_->add_uniform(image_, name, UniformType::number, 0, {&value, 1});
    return *this;
}

Pass& Pass::uniform(std::string_view name, glm::vec2 value) {
    recorder_->add_uniform(image_, name, UniformType::vec2, 0, {&value.x, 2});
    return *this;
}

Pass& Pass::uniform(std::string_view name, glm::vec3 value) {
    recorder_->add_uniform(image_, name, UniformType::vec3, 0, {&value.x, 3});
    return *this;
}

Pass& Pass::uniform(std::string_view name, glm::vec4 value) {
    recorder_->add_uniform(image_, name, UniformType::vec4, 0, {&value.x, 4});
    return *this;
}

Pass& Pass::uniform(std::string_view name, const glm::mat3& value) {
    recorder_->add_uniform(image_, name, UniformType::mat3, 0, {&value[0].x, 9});
    return *this;
}

Pass& Pass::uniform(std::string_view name, const glm::mat4& value) {
    recorder_->add_uniform(image_, name, UniformType::mat4, 0, {&value[0].x, 16});
    return *this;
}

Pass& Pass::uniform(std::string_view name, std::span<const float> values) {
    recorder_->add_uniform(image_, name, UniformType::number, static_cast<int>(values.size()), values);
    return *this;
}

Pass& Pass::uniform(std::string_view name, std::span<const glm::vec4> values) {
    recorder_->add_uniform(image_, name, UniformType::vec4, static_cast<int>(values.size()),
                           {reinterpret_cast<const float*>(values.data()), values.size() * 4});
    return *this;
}

Pass& Pass::constant(std::string_view name, int value) {
    recorder_->add_constant(image_, name, value);
    return *this;
}

Pass& Pass::table(std::string_view name, const Table& table, Sampling sampling) {
    recorder_->add_table(image_, name, table, sampling);
    return *this;
}

Pass& Pass::include(const Shader& file) {
    recorder_->add_include(image_, file);
    return *this;
}

Pass& Pass::compute(glm::ivec2 invocations) {
    if (invocations.x < 1 || invocations.y < 1) {
        fail("a compute pass cannot run {}x{} times: the least is 1x1", invocations.x, invocations.y);
    }
    recorder_->pass(image_).invocations = invocations;
    return *this;
}

Pass& Pass::compute(glm::ivec2 invocations, Image start) {
    recorder_->add_read(image_, "result", start, Access::start, {.reach = 0});
    return compute(invocations);
}

} // namespace inkpass
