#include "graph/plan/value_block.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <algorithm>
#include <bit>
#include <cstring>

namespace inkpass::graph {
namespace {

template <class Value>
constexpr std::size_t words_in(const Value& /*value*/) {
    constexpr std::size_t word_bytes = 4;
    return sizeof(Value) / word_bytes;
}

/// The members of the two structs of shaders/graph/frame.glsl, in their order.
template <class Visit>
void for_each_frame_value(const FrameReading& frame, Visit visit) {
    const Camera& camera = frame.camera;
    visit("FRAME", "ivec2", frame.shape.size);
    visit("FRAME", "vec2", glm::vec2{frame.shape.canvas_size});
    visit("FRAME", "vec2", frame.canvas_offset);
    visit("FRAME", "float", frame.shape.pixel_scale);
    visit("FRAME", "float", frame.time);
    visit("FRAME", "bool", camera.orthographic ? 1 : 0);
    visit("FRAME", "mat4", camera.inverse_view);
    visit("FRAME", "mat4", camera.view);
    visit("FRAME", "mat4", camera.projection);
    visit("FRAME", "int", frame.past.frames);
    visit("FRAME", "float", frame.past.time_step);
    visit("FRAME", "vec2", frame.past.jitter);
    visit("GRAPH", "ivec3", frame.origin);
    visit("GRAPH", "vec2", 1.0F / glm::vec2{glm::max(frame.shape.size, 1)});
    visit("GRAPH", "vec2", 1.0F / glm::vec2{glm::max(frame.shape.canvas_size, 1)});
    visit("GRAPH", "vec4", camera.ray);
    visit("GRAPH", "vec4", camera.shift);
    visit("GRAPH", "float", camera.skew);
    visit("GRAPH", "vec2", camera.gap);
    visit("GRAPH", "vec3", camera.tilt);
    visit("GRAPH", "vec4", camera.curve);
    visit("GRAPH", "vec3", camera.error);
    visit("GRAPH", "float", camera.sky_distance);
    visit("GRAPH", "float", camera.far_plane);
    visit("GRAPH", "vec2", frame.depth_range);
    visit("GRAPH", "mat3", camera.normal_to_view);
    visit("GRAPH", "vec2", frame.motion_scale);
    visit("GRAPH", "mat4", frame.past.reprojection);
}

/// Calls `place` with each of the frame's values and the index of its first word.
template <class Place>
void place_frame_values(const FrameReading& frame, std::size_t first_matrix, Place place) {
    for_each_frame_value(frame,
                         [&, next = std::array{std::size_t{0}, first_matrix}](
                             std::string_view owner, std::string_view type, const auto& value) mutable {
                             std::size_t& first = next[type.starts_with("mat") ? 1 : 0];
                             place(owner, type, value, std::exchange(first, first + words_in(value)));
                         });
}

std::size_t frame_words(bool of_matrices) {
    std::size_t count = 0;
    for_each_frame_value({}, [&](std::string_view /*owner*/, std::string_view type, const auto& value) {
        count += type.starts_with("mat") == of_matrices ? words_in(value) : 0;
    });
    return count;
}

} // namespace

std::size_t word_count(UniformType type) {
    return std::to_array<std::size_t>({1, 1, 2, 3, 4, 9, 16}).at(static_cast<std::size_t>(type));
}

std::string_view glsl_type(UniformType type) {
    return std::to_array<std::string_view>({"int", "float", "vec2", "vec3", "vec4", "mat3", "mat4"})
        .at(static_cast<std::size_t>(type));
}

ValueBlock::ValueBlock(std::size_t relayed) : relayed_{relayed}, words_(frame_words(false)) {}

std::string ValueBlock::add(std::size_t layer, const UniformRecord& uniform) {
    const ValueCopy& copy =
        copies_.emplace_back(ValueCopy{layer, uniform.offset, words_.size(), word_count(uniform.type)});
    words_.resize(copy.to + copy.count);
    return read(glsl_type(uniform.type), copy.to, copy.count);
}

std::string ValueBlock::add(glm::ivec2 value) {
    words_.insert(words_.end(), {value.x, value.y});
    return read("ivec2", words_.size() - 2, 2);
}

std::string ValueBlock::add(glm::vec2 value) {
    words_.insert(words_.end(), {std::bit_cast<std::int32_t>(value.x), std::bit_cast<std::int32_t>(value.y)});
    return read("vec2", words_.size() - 2, 2);
}

std::string ValueBlock::finish() {
    first_matrix_ = words_.size();
    words_.resize((first_matrix_ + frame_words(true) + 3) / 4 * 4);

    std::vector<std::string> frame;
    std::vector<std::string> graph;
    place_frame_values(
        {}, first_matrix_,
        [&](std::string_view owner, std::string_view type, const auto& value, std::size_t first) {
            (owner == "FRAME" ? frame : graph).push_back(read(type, first, words_in(value)));
        });
    std::string code;
    for (std::size_t i = 0; i < relayed_vectors(); ++i) {
        code += fmt::format("flat in ivec4 relayed_{};\n", i);
    }
    if (const std::size_t rest = words_.size() / 4 - relayed_vectors(); rest > 0) {
        code += fmt::format("uniform ivec4 value_block[{}];\n", rest);
    }
    return code + fmt::format("#define FRAME_VALUES {}\n#define GRAPH_VALUES {}\n", fmt::join(frame, ", "),
                              fmt::join(graph, ", "));
}

std::string ValueBlock::vertex_glsl() const {
    std::string code =
        relayed_vectors() > 0 ? fmt::format("uniform ivec4 relayed[{}];\n", relayed_vectors()) : "";
    std::string copying;
    for (std::size_t i = 0; i < relayed_vectors(); ++i) {
        code += fmt::format("flat out ivec4 relayed_{};\n", i);
        // Adding a zero that the linker cannot see keeps it from putting the uniform back.
        copying += fmt::format("    relayed_{0} = relayed[{0}] + gl_VertexID / 3;\n", i);
    }
    return code + fmt::format("void relay_values() {{\n{}}}\n", copying);
}

void ValueBlock::fill(const FrameReading& frame) {
    place_frame_values(frame, first_matrix_,
                       [this](std::string_view /*owner*/, std::string_view /*type*/, const auto& value,
                              std::size_t first) { std::memcpy(&words_[first], &value, sizeof(value)); });
}

std::size_t ValueBlock::relayed_vectors() const {
    return std::min(relayed_, words_.size() / 4);
}

std::string ValueBlock::read(std::string_view type, std::size_t first, std::size_t count) const {
    const bool floats = type != "bool" && !type.starts_with('i');
    std::vector<std::string> parts;
    for (std::size_t word = first; word < first + count; ++word) {
        const std::size_t vector = word / 4;
        const std::string name = vector < relayed_ ? fmt::format("relayed_{}", vector)
                                                   : fmt::format("value_block[{}]", vector - relayed_);
        parts.push_back(fmt::format("{}({}.{})", floats ? "intBitsToFloat" : "", name, "xyzw"[word % 4]));
    }
    return fmt::format("{}({})", type, fmt::join(parts, ", "));
}

} // namespace inkpass::graph
