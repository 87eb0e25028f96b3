#include "graph/run/frame_reader.hpp"

#include "gl/framebuffer_binding.hpp"
#include "io/fail.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass::graph {
namespace {

using gl::TextureFacts;

constexpr auto source_names = std::to_array<std::string_view>(
    {"color", "depth", "normal", "object_id", "normal_depth_id", "glass.color", "glass.depth", "glass.normal",
     "glass.object_id", "motion", "user_textures[0]", "user_textures[1]", "user_textures[2]",
     "user_textures[3]"});

void check_format(Source source, const TextureFacts& facts, const Frame& frame) {
    const auto require = [source](bool holds, std::string_view what) {
        if (!holds) {
            fail("Frame::{} has the wrong format: it must {}",
                 source_names.at(static_cast<std::size_t>(source)), what);
        }
    };
    if (source == Source::object_id || source == Source::glass_object_id) {
        return require(facts.type == GL_UNSIGNED_INT || (facts.type == GL_FLOAT && !facts.depth()),
                       "hold unsigned integers, as GL_R32UI does, or floats");
    }
    require(!facts.integer(), "not be an integer texture");
    if (holds_picture(source)) {
        require(!facts.depth(), "not be a depth texture");
        require(source == Source::color || facts.channels == 4, "have an alpha channel");
        require(!facts.srgb || frame.color_encoding == Encoding::automatic ||
                    frame.color_encoding == Encoding::srgb,
                "not be an sRGB format when color_encoding is linear or raw");
    } else if (source == Source::depth || source == Source::glass_depth) {
        const bool linear = frame.depth_encoding == DepthEncoding::linear;
        require(!linear || facts.type == GL_FLOAT, "hold floats for DepthEncoding::linear");
        require(facts.bits >= 16, "have at least 16 bits");
    } else if (source == Source::normal || source == Source::glass_normal) {
        const NormalEncoding encoding = frame.normal_encoding;
        const bool packed =
            encoding == NormalEncoding::packed_xyz || encoding == NormalEncoding::packed_octahedral;
        const bool xyz = encoding == NormalEncoding::xyz || encoding == NormalEncoding::packed_xyz;
        require(packed || facts.type != GL_UNSIGNED_NORMALIZED,
                "hold signed values, or else normal_encoding must be one of the packed ones");
        require(facts.channels >= (xyz ? 3 : 2),
                "have three channels, or two for an octahedral normal_encoding");
    } else if (source == Source::motion) {
        require(facts.type != GL_UNSIGNED_NORMALIZED && facts.channels >= 2,
                "hold two channels of signed values, as GL_RG16F does");
    } else if (source == Source::normal_depth_id) {
        require(facts.type == GL_FLOAT && facts.bits == 32 && facts.channels == 4, "be GL_RGBA32F");
    }
}

/// What is left of the texture beyond the frame's region.
glm::ivec2 spare_size(const TextureFacts& facts, const Rect& region, glm::ivec2 size) {
    return glm::ivec2{facts.size} - glm::ivec2{region.x, region.y} - size;
}

bool is_whole(const Rect& region) {
    return region.width == Rect::whole && region.height == Rect::whole;
}

bool has_own_size(Source source, const TextureFacts& facts, const Frame& frame, glm::ivec2 size) {
    if (source < Source::first_user || facts.multisampled()) {
        return false;
    }
    const glm::ivec2 spare = spare_size(facts, frame.region, size);
    return is_whole(frame.region) ? spare != glm::ivec2{0} : std::min(spare.x, spare.y) < 0;
}

void check_extent(std::string_view name, const TextureFacts& facts, const Frame& frame, glm::ivec2 size) {
    const Rect& region = frame.region;
    const glm::ivec2 spare = spare_size(facts, region, size);
    if (is_whole(region) && spare != glm::ivec2{0}) {
        fail("Frame::{} is {}x{}, but color is {}x{}: make them equal, or set Frame::region", name,
             facts.size.x, facts.size.y, size.x + region.x, size.y + region.y);
    }
    if (std::min({region.x, region.y, size.x, size.y, spare.x, spare.y}) < 0) {
        fail("Frame::region ({}, {}, {}x{}) does not lie within Frame::{}, which is {}x{}", region.x,
             region.y, size.x, size.y, name, facts.size.x, facts.size.y);
    }
}

void check_layer(std::string_view name, const TextureFacts& facts, const Frame& frame) {
    if (facts.array() && (frame.layer < 0 || frame.layer >= facts.size.z)) {
        fail("Frame::layer is {}, but Frame::{} has {} layers", frame.layer, name, facts.size.z);
    }
}

void check_numbers(const Frame& frame) {
    constexpr float least_scale = 1.0F / 16;
    constexpr float most_scale = 64;
    if (frame.color == 0) {
        fail("the frame has no color texture: set Frame::color");
    }
    if (!(frame.pixel_scale >= least_scale && frame.pixel_scale <= most_scale)) {
        fail("Frame::pixel_scale is {}, but must be from {} to {}", frame.pixel_scale, least_scale,
             most_scale);
    }
    if (!(frame.sky_distance >= 0)) {
        fail("Frame::sky_distance is {}, but must be a depth, or 0 for the far plane", frame.sky_distance);
    }
    if (frame.supersampling < 1) {
        fail("Frame::supersampling is {}, but must be at least 1", frame.supersampling);
    }
    const GlassLayer& glass = frame.glass;
    if (glass.color != 0 ? glass.depth == 0 : glass.depth + glass.normal + glass.object_id != 0) {
        fail("Frame::glass needs both its color and its depth");
    }
    if (!std::isfinite(frame.time)) {
        fail("Frame::time is {}, but must be finite", frame.time);
    }
    if (!std::isfinite(frame.motion_scale.x + frame.motion_scale.y)) {
        fail("Frame::motion_scale is {}, {}, but must be finite", frame.motion_scale.x, frame.motion_scale.y);
    }
    if (const auto range = frame.depth_range;
        range && !(range->x <= range->y && std::isfinite(range->y - range->x))) {
        fail("Frame::depth_range is {} to {}, but must be finite and go from near to far", range->x,
             range->y);
    }
}

glm::ivec2 extent(const Rect& rect, glm::ivec2 whole) {
    return {rect.width == Rect::whole ? whole.x : rect.width,
            rect.height == Rect::whole ? whole.y : rect.height};
}

Space space_of(Encoding encoding, bool floating) {
    const bool linear = encoding == Encoding::automatic ? floating : encoding == Encoding::linear;
    return linear ? Space::linear : Space::display;
}

/// The fields of a Frame or of its TextureFormats that belong to textures, in the order of `Source`.
template <class Fields>
std::array<std::uint32_t*, source_count> fields_of(Fields& fields) {
    auto& [first, second, third, fourth] = fields.user_textures;
    GlassLayer& glass = fields.glass;
    return {&fields.color,
            &fields.depth,
            &fields.normal,
            &fields.object_id,
            &fields.normal_depth_id,
            &glass.color,
            &glass.depth,
            &glass.normal,
            &glass.object_id,
            &fields.motion,
            &first,
            &second,
            &third,
            &fourth};
}

gl::TextureShape stated_shape(const TextureFormats& formats, Source source, GLenum format) {
    if (source >= Source::first_user) {
        const glm::ivec2 size = formats.user_texture_sizes.at(static_cast<std::size_t>(source) -
                                                              static_cast<std::size_t>(Source::first_user));
        if (size != glm::ivec2{0}) {
            return {GL_TEXTURE_2D, format, size.x, size.y};
        }
    }
    const GLenum plain = formats.layers > 0 ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
    const GLenum multisampled =
        formats.layers > 0 ? GL_TEXTURE_2D_MULTISAMPLE_ARRAY : GL_TEXTURE_2D_MULTISAMPLE;
    return {.target = formats.samples > 0 ? multisampled : plain,
            .format = format,
            .width = formats.size.x,
            .height = formats.size.y,
            .depth = std::max(formats.layers, 1),
            .samples = std::max(formats.samples, 0)};
}

/// The format of the target's draw buffer 0, and the texture there, if any.
std::pair<gl::TextureFormat, GLuint> target_image(const gl::Device& device, const Target& target) {
    if (target.format != 0) {
        const gl::TextureFormat* format = gl::find_format(target.format);
        if (format == nullptr || format->depth() || format->integer()) {
            fail("Target::format is {:#x}, but must be a sized colour format such as GL_RGBA8, not of "
                 "integers",
                 target.format);
        }
        return {*format, target.texture};
    }
    const gl::BoundFramebuffer bound{device, target.framebuffer};
    const bool is_texture = bound.color(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_TEXTURE;
    return {bound.color_format(), is_texture ? bound.color(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) : 0};
}

TargetShape inspect_target(const gl::Device& device, const Target& target, const Frame& frame,
                           const FrameReading& reading) {
    const auto [format, held] = target_image(device, target);
    const GLint type = format.type;
    const Alpha alpha = target.alpha.value_or(frame.alpha);
    TargetShape shape{
        .size = extent(target.viewport, glm::max(reading.shape.size / frame.supersampling, 1)),
        .representation = {space_of(target.encoding, type == GL_FLOAT), alpha != Alpha::straight},
        .ignores_alpha = alpha == Alpha::ignored,
        .floating = type == GL_FLOAT,
        .eight_bit = format.bits <= 8,
        .top_down = target.rows == Rows::top_down,
        .encodes = format.srgb && device.features().es};
    if (target.encoding == Encoding::raw) {
        shape.representation.space = reading.shape.color.space;
    }
    const glm::ivec2 largest = device.features().largest_viewport;
    if (shape.size.x < 0 || shape.size.y < 0 || shape.size.x > largest[0] || shape.size.y > largest[1]) {
        fail("Target::viewport is {}x{}, but must be from 0x0 to {}x{}", shape.size.x, shape.size.y,
             largest[0], largest[1]);
    }
    for (std::size_t i = 0; i < source_count; ++i) {
        shape.holds[i] = held != 0 && reading.textures.at(i).name == held;
    }
    return shape;
}

} // namespace

bool is_empty(const Frame& frame, const Target& target) {
    return frame.region.width == 0 || frame.region.height == 0 || target.viewport.width == 0 ||
           target.viewport.height == 0;
}

std::array<std::uint32_t*, source_count> texture_fields(Frame& frame) {
    return fields_of(frame);
}

FrameReading read_frame(gl::Device& device, Frame frame) {
    const gl::Features& features = device.features();
    check_numbers(frame);
    FrameReading reading{.origin = {frame.region.x, frame.region.y, frame.layer},
                         .canvas_offset = frame.canvas.offset,
                         .depth_range = frame.depth_range.value_or(glm::vec2{0.0F}),
                         .time = frame.time};
    FrameShape& shape = reading.shape;

    const auto fields = texture_fields(frame);
    const auto formats = fields_of(frame.formats);
    DepthStorage storage{.linear = true, .floating = true, .bits = 32};
    for (std::size_t i = 0; i < source_count; ++i) {
        GLuint name = *fields.at(i);
        if (name == 0) {
            continue;
        }
        const auto source = static_cast<Source>(i);
        const auto unresolved = device.unresolved().find(name);
        const bool captured = unresolved != device.unresolved().end();
        name = captured ? unresolved->second.texture : name;
        const TextureFacts facts = gl::inspect_texture(
            device, name, stated_shape(frame.formats, source, *formats.at(i)), source_names.at(i));
        // The sampler decodes an sRGB format, so the shader sees linear light.
        const Space space =
            facts.srgb ? Space::linear : space_of(frame.color_encoding, facts.type == GL_FLOAT);
        if (source == Source::color) {
            shape.size = extent(frame.region, glm::ivec2{facts.size} - glm::ivec2{reading.origin});
            shape.color.space = space;
        } else if (source == Source::glass_color) {
            shape.glass_space = space;
        } else if (source == Source::depth || (source == Source::glass_depth && facts.bits < storage.bits) ||
                   (source == Source::glass_depth && frame.depth == 0)) {
            storage = {frame.depth_encoding == DepthEncoding::linear, facts.type == GL_FLOAT, facts.bits};
        }
        if (source == Source::depth && facts.multisampled()) {
            shape.sample_pattern =
                captured ? unresolved->second.pattern : device.sample_pattern(facts.samples);
        }
        const bool own_size = has_own_size(source, facts, frame, shape.size);
        if (!own_size) {
            check_extent(source_names.at(i), facts, frame, shape.size);
        }
        check_layer(source_names.at(i), facts, frame);
        if (shape.size.x == 0 || shape.size.y == 0) {
            return reading;
        }
        check_format(source, facts, frame);
        reading.textures.at(i) = {name, facts};
        shape.sources.at(i) = {true,
                               facts.array(),
                               facts.samples,
                               facts.integer(),
                               facts.type == GL_FLOAT,
                               !own_size && glm::ivec2{facts.size} != shape.size,
                               facts.depth() ? !features.es : features.filters_floats || !facts.full_floats(),
                               own_size ? glm::ivec2{facts.size} : glm::ivec2{0}};
    }

    shape.canvas_size = frame.canvas.size.x > 0 && frame.canvas.size.y > 0 ? frame.canvas.size : shape.size;
    shape.pixel_scale = frame.pixel_scale;
    shape.color.premultiplied = frame.alpha == Alpha::premultiplied;
    shape.raw = frame.color_encoding == Encoding::raw;
    shape.opaque = frame.alpha == Alpha::ignored;
    shape.top_down = frame.rows == Rows::top_down;
    shape.linear_depth = frame.depth_encoding == DepthEncoding::linear;
    shape.has_sky = frame.sky_distance > 0;
    shape.has_projection = frame.projection != glm::mat4{0.0F};
    shape.has_depth_range = frame.depth_range.has_value();
    shape.normal_encoding = frame.normal_encoding;
    shape.float_id = frame.float_id;
    reading.eye = frame.eye;
    reading.motion_scale = frame.motion_scale * glm::vec2{shape.size} * glm::vec2{1, shape.top_down ? -1 : 1};
    reading.camera = make_camera(frame, shape.size, storage);
    shape.rotates_normals = reading.camera.rotates_normals;
    shape.logarithmic_depth = reading.camera.logarithmic;
    shape.tilted_depth = reading.camera.tilted;
    return reading;
}

FrameReading read_frame(gl::Device& device, const Frame& frame, const Target& target) {
    FrameReading reading = read_frame(device, frame);
    if (reading.shape.size.x > 0 && reading.shape.size.y > 0) {
        reading.shape.target = inspect_target(device, target, frame, reading);
        reading.target_is_stated = target.format != 0;
        reading.framebuffer = target.framebuffer;
        reading.target_origin = {target.viewport.x, target.viewport.y};
    }
    return reading;
}

} // namespace inkpass::graph
