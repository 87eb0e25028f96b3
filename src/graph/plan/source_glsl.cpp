#include "graph/plan/source_glsl.hpp"

#include "graph/format.hpp"

#include <fmt/core.h>

namespace inkpass::graph {
namespace {

SourceShape texture_shape(const Node& node, const FrameShape& shape) {
    return node.source ? shape.source(*node.source)
                       : SourceShape{.integer = traits(node.pass.format).numbers == Numbers::integer};
}

/// Turns the texel `value` into the node's own type.
std::string finish_texel(const Node& node, const FrameShape& shape, std::string value) {
    if (node.source == Source::color && shape.source(Source::color).floating) {
        value = fmt::format("sanitize({}, {})", value, shape.raw ? "-largest_half" : "0.0");
    }
    if (node.is_picture() && node.opaque) {
        return fmt::format("vec4({}.rgb, 1.0)", value);
    }
    return value + std::string{traits(node.pass.format).swizzle()};
}

/// Colour is resolved. The rest keeps sample 0, as a mean of depths, normals or ids lies on no surface.
std::string resolve_texel(const Node& node, std::size_t unit, const FrameShape& shape,
                          std::string_view position) {
    const SourceShape texture = texture_shape(node, shape);
    const std::string texel = texture.array ? fmt::format("ivec3({}, graph.origin.z)", position)
                                            : fmt::format("ivec2({})", position);
    const auto fetch = [&](int sample) {
        return finish_texel(node, shape, fmt::format("texelFetch(texture_{}, {}, {})", unit, texel, sample));
    };
    if (node.source != Source::color) {
        return fetch(0);
    }
    std::string sum = fetch(0);
    for (int sample = 1; sample < texture.samples; ++sample) {
        sum += " + " + fetch(sample);
    }
    return fmt::format("({}) / {}.0", sum, texture.samples);
}

} // namespace

bool has_hardware_bilinear(const Node& node, const FrameShape& shape) {
    const SourceShape texture = texture_shape(node, shape);
    return !texture.integer && texture.samples == 0;
}

// A tap goes through the sampler and not texelFetch: the edge then clamps for free, and llvmpipe takes half
// the time for any format but RGBA8.
std::string texture_glsl(const Node& node, std::size_t unit, const FrameShape& shape,
                         std::string_view inverse_size) {
    const SourceShape texture = texture_shape(node, shape);
    std::string position =
        node.source && shape.top_down ? "vec2(position.x, float(frame.size.y) - position.y)" : "position";
    // As floats, the bits of most ids are denormal, and a sampler may flush those to zero.
    const bool holds_bits = texture.floating && shape.float_id == FloatId::bits &&
                            (node.source == Source::object_id || node.source == Source::normal_depth_id);
    const bool fetches = texture.samples > 0 || holds_bits;
    if (texture.cropped || fetches) {
        position = fmt::format("within_region({})", position);
    }

    std::string value;
    if (fetches) {
        value = resolve_texel(node, unit, shape, position);
    } else {
        std::string coordinate = texture.cropped
                                     ? fmt::format("{} / vec2(textureSize(texture_{}, 0).xy)", position, unit)
                                     : fmt::format("{} * {}", position, inverse_size);
        if (texture.array) {
            coordinate = fmt::format("vec3({}, graph.origin.z)", coordinate);
        }
        value = finish_texel(node, shape, fmt::format("textureLod(texture_{}, {}, 0.0)", unit, coordinate));
    }
    return fmt::format("layout(binding = {0}) uniform {1}sampler2D{2}{3} texture_{0};\n"
                       "{4} sample_{0}(vec2 position) {{ return {5}; }}\n",
                       unit, texture.integer ? "u" : "", texture.samples > 0 ? "MS" : "",
                       texture.array ? "Array" : "", traits(node.pass.format).glsl_type(), value);
}

} // namespace inkpass::graph
