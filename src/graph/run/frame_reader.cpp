#include "graph/run/frame_reader.hpp"

#include "gl/framebuffer_binding.hpp"
#include "gl/texture_target.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass::graph {
namespace {

constexpr auto source_names = std::to_array<std::string_view>(
    {"color", "depth", "normal", "object_id", "normal_depth_id", "user_textures[0]", "user_textures[1]",
     "user_textures[2]", "user_textures[3]"});

struct TextureFacts {
    GLenum target = GL_NONE;
    glm::ivec3 size{0};
    int samples = 0;
    GLint type = GL_NONE;
    int bits = 0;
    int channels = 0;
    bool depth = false;
    bool srgb = false;

    [[nodiscard]] bool array() const {
        return target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    }
    [[nodiscard]] bool multisampled() const {
        return target == GL_TEXTURE_2D_MULTISAMPLE || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    }
    [[nodiscard]] bool integer() const { return type == GL_UNSIGNED_INT || type == GL_INT; }
};

TextureFacts inspect_texture(const gl::Api& gl, GLuint texture, std::string_view name) {
    if (gl.IsTexture(texture) != GL_TRUE) {
        fail("Frame::{} is {}, which is no texture in this context: it may have been deleted", name, texture);
    }
    const auto whole = [&](GLenum what) {
        GLint value = 0;
        gl.GetTextureParameteriv(texture, what, &value);
        return value;
    };
    TextureFacts facts{.target = gl::texture_target(gl, texture)};
    if (facts.target != GL_TEXTURE_2D && !facts.array() && !facts.multisampled()) {
        fail("Frame::{} must be a 2D, 2D array or multisampled texture", name);
    }
    const auto level = [&, base = whole(GL_TEXTURE_BASE_LEVEL)](GLenum what) {
        GLint value = 0;
        gl.GetTextureLevelParameteriv(texture, base, what, &value);
        return value;
    };
    facts.size = {level(GL_TEXTURE_WIDTH), level(GL_TEXTURE_HEIGHT), level(GL_TEXTURE_DEPTH)};
    facts.samples = facts.multisampled() ? std::max(level(GL_TEXTURE_SAMPLES), 1) : 0;
    facts.depth = level(GL_TEXTURE_DEPTH_SIZE) > 0;
    facts.type = level(facts.depth ? GL_TEXTURE_DEPTH_TYPE : GL_TEXTURE_RED_TYPE);
    facts.bits = level(facts.depth ? GL_TEXTURE_DEPTH_SIZE : GL_TEXTURE_RED_SIZE);
    for (const GLenum channel :
         {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE}) {
        facts.channels += level(channel) > 0 ? 1 : 0;
    }
    const GLint format = level(GL_TEXTURE_INTERNAL_FORMAT);
    facts.srgb =
        (format >= GL_SRGB && format <= GL_SRGB8_ALPHA8) || format == GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM;
    if (facts.depth && whole(GL_DEPTH_STENCIL_TEXTURE_MODE) == GL_STENCIL_INDEX) {
        fail(
            "Frame::{} is set to be read as stencil: set GL_DEPTH_STENCIL_TEXTURE_MODE to GL_DEPTH_COMPONENT",
            name);
    }
    return facts;
}

void check_format(Source source, const TextureFacts& facts, const Frame& frame) {
    const auto require = [source](bool holds, std::string_view what) {
        if (!holds) {
            fail("Frame::{} has the wrong format: it must {}",
                 source_names.at(static_cast<std::size_t>(source)), what);
        }
    };
    if (source == Source::object_id) {
        return require(facts.type == GL_UNSIGNED_INT || (facts.type == GL_FLOAT && !facts.depth),
                       "hold unsigned integers, as GL_R32UI does, or floats");
    }
    require(!facts.integer(), "not be an integer texture");
    if (source == Source::color) {
        require(!facts.depth, "not be a depth texture");
        require(!facts.srgb || frame.color_encoding == Encoding::automatic ||
                    frame.color_encoding == Encoding::srgb,
                "not be an sRGB format when color_encoding is linear or raw");
    } else if (source == Source::depth) {
        const bool linear = frame.depth_encoding == DepthEncoding::linear;
        require(!linear || facts.type == GL_FLOAT, "hold floats for DepthEncoding::linear");
        require(facts.bits >= 16, "have at least 16 bits");
    } else if (source == Source::normal) {
        const NormalEncoding encoding = frame.normal_encoding;
        const bool packed =
            encoding == NormalEncoding::packed_xyz || encoding == NormalEncoding::packed_octahedral;
        const bool xyz = encoding == NormalEncoding::xyz || encoding == NormalEncoding::packed_xyz;
        require(packed || facts.type != GL_UNSIGNED_NORMALIZED,
                "hold signed values, or else normal_encoding must be one of the packed ones");
        require(facts.channels >= (xyz ? 3 : 2),
                "have three channels, or two for an octahedral normal_encoding");
    } else if (source == Source::normal_depth_id) {
        require(facts.type == GL_FLOAT && facts.bits == 32 && facts.channels == 4, "be GL_RGBA32F");
    }
}

void check_extent(std::string_view name, const TextureFacts& facts, const Frame& frame, glm::ivec2 size) {
    const Rect& region = frame.region;
    const bool whole = region.width == Rect::whole && region.height == Rect::whole;
    const glm::ivec2 spare = glm::ivec2{facts.size} - glm::ivec2{region.x, region.y} - size;
    if (whole && spare != glm::ivec2{0}) {
        fail("Frame::{} is {}x{}, but color is {}x{}: make them equal, or set Frame::region", name,
             facts.size.x, facts.size.y, size.x + region.x, size.y + region.y);
    }
    if (std::min({region.x, region.y, size.x, size.y, spare.x, spare.y}) < 0) {
        fail("Frame::region ({}, {}, {}x{}) does not lie within Frame::{}, which is {}x{}", region.x,
             region.y, size.x, size.y, name, facts.size.x, facts.size.y);
    }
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
    if (!std::isfinite(frame.time)) {
        fail("Frame::time is {}, but must be finite", frame.time);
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

TargetShape inspect_target(const gl::Api& gl, const Target& target, const Frame& frame,
                           const FrameReading& reading) {
    const gl::BoundFramebuffer bound{gl, target.framebuffer};
    const GLint type = bound.color(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
    const Alpha alpha = target.alpha.value_or(frame.alpha);
    TargetShape shape{
        .size = extent(target.viewport, reading.shape.size),
        .representation = {space_of(target.encoding, type == GL_FLOAT), alpha != Alpha::straight},
        .ignores_alpha = alpha == Alpha::ignored,
        .floating = type == GL_FLOAT,
        .eight_bit = bound.color(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) <= 8,
        .top_down = target.rows == Rows::top_down};
    if (target.encoding == Encoding::raw) {
        shape.representation.space = reading.shape.color.space;
    }
    std::array<GLint, 2> largest{};
    gl.GetIntegerv(GL_MAX_VIEWPORT_DIMS, largest.data());
    if (shape.size.x < 0 || shape.size.y < 0 || shape.size.x > largest[0] || shape.size.y > largest[1]) {
        fail("Target::viewport is {}x{}, but must be from 0x0 to {}x{}", shape.size.x, shape.size.y,
             largest[0], largest[1]);
    }
    const GLuint held = bound.color(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_TEXTURE
                            ? bound.color(GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME)
                            : 0;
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

FrameReading read_frame(const gl::Api& gl, const Frame& frame, const Target& target) {
    check_numbers(frame);
    FrameReading reading{.origin = {frame.region.x, frame.region.y, frame.layer},
                         .canvas_offset = frame.canvas.offset,
                         .depth_range = frame.depth_range.value_or(glm::vec2{0.0F}),
                         .time = frame.time,
                         .framebuffer = target.framebuffer,
                         .target_origin = {target.viewport.x, target.viewport.y}};
    FrameShape& shape = reading.shape;

    std::array<GLuint, source_count> names{frame.color, frame.depth, frame.normal, frame.object_id,
                                           frame.normal_depth_id};
    std::ranges::copy(frame.user_textures, names.begin() + static_cast<int>(Source::first_user));
    DepthStorage storage{.linear = true, .floating = true, .bits = 32};
    for (std::size_t i = 0; i < source_count; ++i) {
        if (names.at(i) == 0) {
            continue;
        }
        const auto source = static_cast<Source>(i);
        const TextureFacts facts = inspect_texture(gl, names.at(i), source_names.at(i));
        if (source == Source::color) {
            shape.size = extent(frame.region, glm::ivec2{facts.size} - glm::ivec2{reading.origin});
            // The sampler decodes an sRGB format, so the shader sees linear light.
            shape.color.space =
                facts.srgb ? Space::linear : space_of(frame.color_encoding, facts.type == GL_FLOAT);
        } else if (source == Source::depth) {
            storage = {frame.depth_encoding == DepthEncoding::linear, facts.type == GL_FLOAT, facts.bits};
        }
        check_extent(source_names.at(i), facts, frame, shape.size);
        if (shape.size.x == 0 || shape.size.y == 0) {
            return reading;
        }
        check_format(source, facts, frame);
        reading.textures.at(i) = {names.at(i), facts.target};
        shape.sources.at(i) = {true,
                               facts.array(),
                               facts.samples,
                               facts.integer(),
                               facts.type == GL_FLOAT,
                               glm::ivec2{facts.size} != shape.size};
    }

    shape.canvas_size = frame.canvas.size.x > 0 && frame.canvas.size.y > 0 ? frame.canvas.size : shape.size;
    shape.pixel_scale = frame.pixel_scale;
    shape.color.premultiplied = frame.alpha == Alpha::premultiplied;
    shape.raw = frame.color_encoding == Encoding::raw;
    shape.opaque = frame.alpha == Alpha::ignored;
    shape.top_down = frame.rows == Rows::top_down;
    shape.linear_depth = storage.linear;
    shape.has_projection = frame.projection != glm::mat4{0.0F};
    shape.has_depth_range = frame.depth_range.has_value();
    shape.normal_encoding = frame.normal != 0 ? frame.normal_encoding : NormalEncoding::octahedral;
    shape.rotates_normals = rotates_normals(frame);
    shape.float_id = frame.float_id;
    shape.target = inspect_target(gl, target, frame, reading);
    reading.camera = make_camera(frame, shape.size, storage);
    return reading;
}

} // namespace inkpass::graph
