#include "gl/framebuffer_binding.hpp"

#include "io/fail.hpp"

namespace inkpass::gl {
namespace {

GLenum attachment_of(GLenum draw_buffer) {
    switch (draw_buffer) {
    case GL_BACK:
    case GL_FRONT_AND_BACK:
        return GL_BACK_LEFT;
    case GL_FRONT:
    case GL_LEFT:
        return GL_FRONT_LEFT;
    case GL_RIGHT:
        return GL_FRONT_RIGHT;
    default:
        return draw_buffer;
    }
}

} // namespace

BoundFramebuffer::BoundFramebuffer(const Device& device, GLuint framebuffer)
    : gl_{device.api()}, is_window_{framebuffer == 0} {
    const Api& gl = gl_;
    if (framebuffer != 0 && gl.IsFramebuffer(framebuffer) != GL_TRUE) {
        fail("Target::framebuffer is {}, which is no framebuffer in this context: it may have been deleted",
             framebuffer);
    }
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    const GLenum status = gl.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER);
    if (status == GL_FRAMEBUFFER_UNDEFINED) {
        fail("the target is framebuffer 0, but this context has no window: draw into a framebuffer of your "
             "own");
    }
    if (status != GL_FRAMEBUFFER_COMPLETE) {
        fail("the target framebuffer {} is incomplete (status {:#x}): attach a colour image", framebuffer,
             status);
    }
    const GLenum draw_buffer = get_integer(gl, GL_DRAW_BUFFER0);
    color_ = device.features().es ? draw_buffer : attachment_of(draw_buffer);
    const GLint type = color_ == GL_NONE ? GL_NONE : color(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
    if (type == GL_NONE) {
        fail("the target framebuffer {} has no colour image in draw buffer 0: attach one", framebuffer);
    }
    if (type == GL_INT || type == GL_UNSIGNED_INT) {
        fail("the target's colour image holds integers: use a normalised or float format");
    }
}

TextureFormat BoundFramebuffer::color_format() const {
    TextureFormat format{.type = color(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE),
                         .bits = color(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE),
                         .channels = 1,
                         .srgb = color(GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB};
    for (const GLenum channel : {GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
                                 GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE}) {
        format.channels += color(channel) > 0 ? 1 : 0;
    }
    return format;
}

GLint BoundFramebuffer::query(GLenum attachment, GLenum what) const {
    GLint value = GL_NONE;
    gl_.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment,
                                            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_NONE) {
        gl_.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment, what, &value);
    }
    return value;
}

FirstDrawBufferOnly::FirstDrawBufferOnly(const Device& device, bool may_ask) : gl_{device.api()} {
    const GLuint most = device.features().draw_buffers;
    if (gl_.ColorMaski != nullptr) {
        for (GLuint buffer = 1; buffer < most; ++buffer) {
            gl_.ColorMaski(buffer, GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
        }
        return;
    }
    for (GLuint buffer = 0; may_ask && buffer < most; ++buffer) {
        buffers_.at(buffer) = get_integer(gl_, GL_DRAW_BUFFER0 + buffer);
        count_ = buffers_.at(buffer) == GL_NONE ? count_ : static_cast<GLsizei>(buffer + 1);
    }
    if (count_ > 1) {
        gl_.DrawBuffers(1, buffers_.data());
    }
}

FirstDrawBufferOnly::~FirstDrawBufferOnly() {
    if (count_ > 1) {
        gl_.DrawBuffers(count_, buffers_.data());
    }
}

} // namespace inkpass::gl
