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
    if (node.source && node.is_picture() && shape.source(*node.source).floating) {
        value = fmt::format("sanitize({}, {})", value, shape.raw ? "-largest_half" : "0.0");
    }
    if (node.is_picture() && node.opaque) {
        return fmt::format("vec4({}.rgb, 1.0)", value);
    }
    return value + std::string{traits(node.pass.format).swizzle()};
}

/// The sample that stands for the quarter of a pixel in which `position` lies.
std::string quarter_sample(const FrameShape& shape) {
    const auto& quarters = shape.sample_pattern.quarters;
    return fmt::format("sample_in_quarter(position, ivec4({}, {}, {}, {}))", quarters[0].index,
                       quarters[1].index, quarters[2].index, quarters[3].index);
}

/// Colour is resolved. The rest keeps sample 0, as a mean of depths, normals or ids lies on no surface.
std::string resolve_texel(const Node& node, std::size_t unit, const FrameShape& shape) {
    const SourceShape texture = texture_shape(node, shape);
    const std::string_view texel =
        texture.array ? "ivec3(within_region(position), graph.origin.z)" : "ivec2(within_region(position))";
    const auto fetch = [&](const auto& sample) {
        return finish_texel(node, shape, fmt::format("texelFetch(texture_{}, {}, {})", unit, texel, sample));
    };
    if (node.woven && texture.samples == shape.source(Source::depth).samples) {
        return fetch(quarter_sample(shape));
    }
    if (!node.is_picture() || node.sample) {
        return fetch(node.sample.value_or(0));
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
    return !texture.integer && texture.samples == 0 && texture.filters;
}

// A tap goes through the sampler and not texelFetch: the edge then clamps for free, and llvmpipe takes half
// the time for any format but RGBA8.
std::string texture_glsl(const Node& node, std::size_t unit, const FrameShape& shape,
                         std::string_view inverse_size) {
    const SourceShape texture = texture_shape(node, shape);
    std::string mapping = node.woven ? "position *= 0.5; " : "";
    if (node.source && shape.top_down) {
        mapping += texture.own_size.y > 0
                       ? fmt::format("position.y = float(textureSize(texture_{}, 0).y) - position.y; ", unit)
                       : "position.y = float(frame.size.y) - position.y; ";
    }
    // As floats, the bits of most ids are denormal, and a sampler may flush those to zero.
    const bool holds_bits = texture.floating && shape.float_id == FloatId::bits &&
                            (node.source == Source::object_id || node.source == Source::glass_object_id ||
                             node.source == Source::normal_depth_id);

    std::string value;
    if (texture.samples > 0 || holds_bits) {
        value = resolve_texel(node, unit, shape);
    } else {
        std::string coordinate =
            texture.cropped
                ? fmt::format("within_region(position) / vec2(textureSize(texture_{}, 0).xy)", unit)
                : fmt::format("position * {}", node.woven ? "graph.inverse_size" : inverse_size);
        if (texture.array) {
            coordinate = fmt::format("vec3({}, graph.origin.z)", coordinate);
        }
        value = finish_texel(node, shape, fmt::format("textureLod(texture_{}, {}, 0.0)", unit, coordinate));
    }
    return fmt::format("uniform {1}sampler2D{2}{3} texture_{0};\n"
                       "{4} sample_{0}(vec2 position) {{ {5}return {6}; }}\n",
                       unit, texture.integer ? "u" : "", texture.samples > 0 ? "MS" : "",
                       texture.array ? "Array" : "", traits(node.pass.format).glsl_type(), mapping, value);
}

} // namespace inkpass::graph
