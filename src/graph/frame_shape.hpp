#pragma once

#include <inkpass/frame.hpp>
#include <inkpass/recorder.hpp>

#include "gl/sample_pattern.hpp"

#include <array>
#include <bitset>
#include <cstddef>

namespace inkpass::graph {

/// The host's textures. The user's own follow the last.
enum class Source {
    color,
    depth,
    normal,
    object_id,
    normal_depth_id,
    glass_color,
    glass_depth,
    glass_normal,
    glass_object_id,
    motion,
    first_user
};
constexpr std::size_t source_count =
    static_cast<std::size_t>(Source::first_user) + Frame{}.user_textures.size();

constexpr bool holds_picture(Source source) {
    return source == Source::color || source == Source::glass_color;
}

struct SourceShape {
    bool present = false;
    bool array = false;
    int samples = 0; ///< 0 unless multisampled.
    bool integer = false;
    bool floating = false;
    bool cropped = false;   ///< The frame is only a part of it.
    bool filters = true;    ///< The sampler can interpolate it.
    glm::ivec2 own_size{0}; ///< Of a user texture that is taken whole, as it does not suit the frame.

    bool operator==(const SourceShape&) const = default;
};

/// How the numbers of a picture stand for its colour.
struct Representation {
    Space space = Space::linear;
    bool premultiplied = false;

    bool operator==(const Representation&) const = default;
};

struct TargetShape {
    glm::ivec2 size{0};
    Representation representation{Space::display};
    bool ignores_alpha = true;
    bool floating = false;
    bool eight_bit = true;
    bool top_down = false;
    bool encodes = false;            ///< It cannot be kept from encoding what is drawn as sRGB.
    std::bitset<source_count> holds; ///< The sources that are attached to it.

    bool operator==(const TargetShape&) const = default;
};

/// All of a frame and its target that the plan depends on, as plain data. The rest arrives as uniforms.
struct FrameShape {
    glm::ivec2 size{0};
    glm::ivec2 canvas_size{0};
    float pixel_scale = 1.0F;
    std::array<SourceShape, source_count> sources{};
    gl::SamplePattern sample_pattern; ///< Of the depth texture, if it is multisampled.
    Representation color{Space::display};
    Space glass_space = Space::display;
    bool raw = false;
    bool opaque = true;
    bool top_down = false;
    bool linear_depth = false; ///< Of `Frame::depth` and the glass. Packed depth is always linear.
    bool logarithmic_depth = false;
    bool tilted_depth = false;
    bool has_sky = false;
    bool has_projection = true;
    bool has_depth_range = false;
    NormalEncoding normal_encoding = NormalEncoding::xyz;
    bool rotates_normals = false;
    FloatId float_id = FloatId::value;
    TargetShape target;

    [[nodiscard]] const SourceShape& source(Source which) const {
        return sources.at(static_cast<std::size_t>(which));
    }

    [[nodiscard]] bool has_glass() const { return source(Source::glass_color).present; }

    /// A frame without glass, and with every other input in its default convention.
    static FrameShape usual(glm::ivec2 size, float pixel_scale = 1.0F) {
        FrameShape shape{
            .size = size, .canvas_size = size, .pixel_scale = pixel_scale, .target = {.size = size}};
        shape.sources.fill({.present = true});
        shape.sources[static_cast<std::size_t>(Source::glass_color)].present = false;
        shape.sources[static_cast<std::size_t>(Source::motion)].present = false;
        shape.sources[static_cast<std::size_t>(Source::normal)].floating = true;
        shape.sources[static_cast<std::size_t>(Source::object_id)].integer = true;
        return shape;
    }

    bool operator==(const FrameShape&) const = default;
};

} // namespace inkpass::graph
