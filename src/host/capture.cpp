#include <inkpass/capture.hpp>

#include "gl/device.hpp"
#include "gl/framebuffer_binding.hpp"
#include "gl/state_scope.hpp"
#include "graph/projection.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace inkpass {
namespace host {

GLenum color_format_like(const gl::Features& features, const gl::BoundFramebuffer& source) {
    const gl::TextureFormat format = source.color_format();
    // OpenGL ES resolves samples only into the same format, and decodes sRGB whenever it copies.
    if (const gl::TextureFormat* same = features.es ? gl::find_format_like(format) : nullptr) {
        return same->name;
    }
    if (format.type == GL_FLOAT) {
        return format.bits > 16 ? GL_RGBA32F : GL_RGBA16F;
    }
    return format.bits > 8 ? GL_RGBA16 : GL_RGBA8;
}

/// Depth can only be copied between equal formats, stencil bits included.
GLenum depth_format_like(const gl::BoundFramebuffer& source, bool has_stencil) {
    const GLint bits = source.depth(GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    if (bits == 0) {
        return GL_NONE;
    }
    if (source.depth(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT) {
        return has_stencil ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F;
    }
    return bits == 16    ? GL_DEPTH_COMPONENT16
           : bits == 32  ? GL_DEPTH_COMPONENT32
           : has_stencil ? GL_DEPTH24_STENCIL8
                         : GL_DEPTH_COMPONENT24;
}

/// A copy of one buffer of the bound read framebuffer. It keeps the samples too, for the graph's lines.
/// OpenGL ES cannot copy samples, and resolves them only into the same rectangle. There a `detour` of a size
/// that holds this rectangle takes their place.
class BufferCopy {
public:
    BufferCopy(gl::Device& device, const gl::TextureShape& shape, const gl::SamplePattern& pattern,
               glm::ivec2 detour)
        : device_{device}, buffer_{gl::find_format(shape.format)->depth() ? GLbitfield{GL_DEPTH_BUFFER_BIT}
                                                                          : GL_COLOR_BUFFER_BIT} {
        const auto make = [&](glm::ivec2 size, int samples) {
            const std::string_view label =
                buffer_ == GL_DEPTH_BUFFER_BIT ? "inkpass captured depth" : "inkpass captured colour";
            const GLenum target = samples > 0 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
            Attached image{
                make_texture(device, {target, shape.format, size.x, size.y, 1, 1, samples}, label)};
            image.framebuffer = make_framebuffer(device, std::array{image.texture.name()}, label);
            return image;
        };
        plain_ = make({shape.width, shape.height}, 0);
        if (detour != glm::ivec2{0}) {
            detour_ = make(detour, 0);
        }
        if (shape.samples > 0) {
            multisampled_ = make({shape.width, shape.height}, shape.samples);
            device.unresolved()[texture()] = {multisampled_.texture.name(), pattern};
        }
    }
    BufferCopy(const BufferCopy&) = delete;
    BufferCopy& operator=(const BufferCopy&) = delete;
    ~BufferCopy() { device_.unresolved().erase(texture()); }

    [[nodiscard]] GLuint texture() const { return plain_.texture.name(); }

    void copy(const Target& from) const {
        const gl::Api& gl = device_.api();
        Rect area = from.viewport;
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
        for (const Attached* to : {&detour_, &multisampled_, &plain_}) {
            if (to->texture) {
                const glm::ivec2 place = to == &detour_ ? glm::ivec2{area.x, area.y} : glm::ivec2{0};
                gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to->framebuffer.name());
                gl.BlitFramebuffer(area.x, area.y, area.x + area.width, area.y + area.height, place.x,
                                   place.y, place.x + area.width, place.y + area.height, buffer_, GL_NEAREST);
                gl.BindFramebuffer(GL_READ_FRAMEBUFFER, to->framebuffer.name());
                area.x = place.x;
                area.y = place.y;
            }
        }
    }

    /// Copies depth, and waits to see whether the driver took it. A mark that survives the copy tells when to
    /// look at glGetError, which may hold an error of the host's. OpenGL ES cannot read depth back, and is
    /// believed.
    bool try_depth(const Target& from, gl::StateScope& scope) const {
        constexpr float mark = 0.3183F;
        const gl::Api& gl = device_.api();
        if (device_.features().es) {
            copy(from);
            return true;
        }
        scope.neutralize_depth_state();
        scope.neutralize_pixel_transfer();
        for (const Attached* image : {&multisampled_, &plain_}) {
            if (image->texture) {
                gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, image->framebuffer.name());
                gl.ClearBufferfv(GL_DEPTH, 0, &mark);
            }
        }
        copy(from);
        float found = mark;
        gl.ReadPixels(from.viewport.width / 2, from.viewport.height / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT,
                      &found);
        return std::abs(found - mark) > 1e-4F || gl.GetError() == GL_NO_ERROR;
    }

private:
    struct Attached {
        gl::Object texture;
        gl::Object framebuffer{};
    };

    gl::Device& device_;
    GLbitfield buffer_;
    Attached plain_;
    Attached multisampled_;
    Attached detour_;
};

/// All of a framebuffer that its copies depend on.
struct CaptureShape {
    glm::ivec2 size{0};
    GLenum color = GL_NONE;
    std::array<GLenum, 2> depths{}; ///< The format that it reports, and the one that it may have instead.
    int samples = 0;
    gl::SamplePattern pattern;
    glm::ivec2 detour{0};

    bool operator==(const CaptureShape&) const = default;
};

/// The projection that gives, under the default depth range, the values that this range has stored.
glm::mat4 with_depth_range(glm::mat4 projection, glm::vec2 range, DepthEncoding encoding) {
    const float offset = encoding == DepthEncoding::zero_to_one ? range.x : range.x + range.y - 1;
    for (int column = 0; column < 4 && range.x != range.y; ++column) {
        projection[column][2] = (range.y - range.x) * projection[column][2] + offset * projection[column][3];
    }
    return projection;
}

/// The depth test tells whether depth grows with distance, and the projection then which way that is.
Handedness handedness_by_depth_test(const gl::Api& gl, const glm::mat4& projection) {
    const GLint test = gl::get_integer(gl, GL_DEPTH_FUNC);
    if (test != GL_LESS && test != GL_LEQUAL && test != GL_GREATER && test != GL_GEQUAL) {
        return Handedness::automatic;
    }
    return (test == GL_LESS || test == GL_LEQUAL) == (projection[2][2] > 0) ? Handedness::left
                                                                            : Handedness::right;
}

} // namespace host

using host::BufferCopy;
using host::CaptureShape;

struct Capture::State {
    std::shared_ptr<gl::Device> device;
    std::optional<CaptureShape> shape;
    std::optional<BufferCopy> color;
    std::optional<BufferCopy> depth;

    /// Makes the copies anew. The way in which the driver takes the depth is found by trying.
    void fit(const CaptureShape& wanted, const Target& from, gl::StateScope& scope) {
        shape.reset();
        color.reset();
        depth.reset();
        const auto make = [&](std::optional<BufferCopy>& copy, GLenum format, int samples) {
            copy.emplace(
                *device,
                gl::TextureShape{
                    .format = format, .width = wanted.size.x, .height = wanted.size.y, .samples = samples},
                wanted.pattern, wanted.detour);
        };
        int samples = wanted.samples;
        for (int attempt = 0; wanted.depths[0] != GL_NONE && !depth; ++attempt) {
            if (attempt == 4) {
                fail(
                    "the driver cannot copy the depth of framebuffer {}: draw into a depth texture, and pass "
                    "that as Frame::depth",
                    from.framebuffer);
            }
            samples = attempt < 2 ? wanted.samples : 0;
            make(depth, wanted.depths.at(attempt % 2), samples);
            if (!depth->try_depth(from, scope)) {
                depth.reset();
            }
        }
        make(color, wanted.color, samples);
        shape = wanted;
    }
};

Capture::Capture(const Context& context) : state_{std::make_unique<State>()} {
    state_->device = gl::Device::of(context);
    state_->device->enter();
}

Capture::Capture(Capture&&) noexcept = default;
Capture& Capture::operator=(Capture&&) noexcept = default;
Capture::~Capture() = default;

Capture::Result Capture::grab(const glm::mat4& view, const glm::mat4& projection) {
    const gl::Api& gl = state_->device->api();
    state_->device->enter();
    std::array<GLint, 4> viewport{};
    gl.GetIntegerv(GL_VIEWPORT, viewport.data());
    glm::vec2 depth_range{0, 1};
    gl.GetFloatv(GL_DEPTH_RANGE, &depth_range.x);
    const bool has_clip_control = gl.ClipControl != nullptr;
    const DepthEncoding encoding =
        has_clip_control && gl::get_integer(gl, GL_CLIP_DEPTH_MODE) == GL_ZERO_TO_ONE
            ? DepthEncoding::zero_to_one
            : DepthEncoding::minus_one_to_one;
    glm::mat4 drawn_with = host::with_depth_range(projection, depth_range, encoding);

    // A projection that turns the picture over undoes a clip control that does.
    const bool upper_left = has_clip_control && gl::get_integer(gl, GL_CLIP_ORIGIN) == GL_UPPER_LEFT;
    const bool turned_twice = upper_left && projection[1][1] < 0;
    for (int column = 0; column < 4 && turned_twice; ++column) {
        drawn_with[column][1] = -drawn_with[column][1];
    }

    Result result =
        grab(view, drawn_with,
             {.framebuffer = static_cast<GLuint>(gl::get_integer(gl, GL_DRAW_FRAMEBUFFER_BINDING)),
              .viewport = {viewport[0], viewport[1], viewport[2], viewport[3]},
              .rows = upper_left && !turned_twice ? Rows::top_down : Rows::bottom_up});
    result.frame.depth_encoding = encoding;
    if (graph::hides_handedness(drawn_with, encoding)) {
        result.frame.handedness = host::handedness_by_depth_test(gl, drawn_with);
    }
    return result;
}

Capture::Result Capture::grab(const glm::mat4& view, const glm::mat4& projection, const Target& from) {
    const auto [x, y, width, height] = from.viewport;
    if (width < 0 || height < 0) {
        fail("the viewport to capture has no size: set Target::viewport");
    }
    Result result{{.view = view,
                   .projection = projection,
                   .color_encoding = from.encoding,
                   .alpha = from.alpha.value_or(Alpha::ignored),
                   .rows = from.rows},
                  from};
    if (width == 0 || height == 0) {
        return result;
    }

    const gl::Api& gl = state_->device->api();
    gl::StateScope scope{*state_->device};
    const gl::BoundFramebuffer source{*state_->device, from.framebuffer};
    const bool has_stencil = source.depth_has_stencil();
    const gl::Features& features = state_->device->features();
    const int samples = gl::get_integer(gl, GL_SAMPLES);
    const bool detours = features.es && samples > 0 && (x != 0 || y != 0);
    const CaptureShape shape{
        {width, height},
        host::color_format_like(features, source),
        {host::depth_format_like(source, has_stencil), host::depth_format_like(source, !has_stencil)},
        features.es ? 0 : samples,
        gl::bound_sample_pattern(gl),
        detours ? glm::ivec2{std::max(x + width, 1), std::max(y + height, 1)} : glm::ivec2{0}};
    if (state_->shape != shape) {
        state_->fit(shape, from, scope);
    } else if (state_->depth) {
        state_->depth->copy(from);
    }
    result.frame.color = state_->color->texture();
    result.frame.depth = state_->depth ? state_->depth->texture() : 0;

    // The read buffer belongs to the host's framebuffer, not to the context, so the scope does not cover it.
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
    const GLint read_buffer = gl::get_integer(gl, GL_READ_BUFFER);
    gl.ReadBuffer(source.color_attachment());
    state_->color->copy(from);
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
    gl.ReadBuffer(read_buffer);
    return result;
}

} // namespace inkpass
