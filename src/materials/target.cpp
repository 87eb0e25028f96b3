#include "materials/target.hpp"

#include "io/fail.hpp"

namespace inkpass::materials {
namespace {

/// Zero where nothing is attached.
GLint attachment_parameter(const gl::Api& gl, GLenum attachment, GLenum name) {
    GLint value = GL_NONE;
    gl.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment,
                                           GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_NONE) {
        gl.GetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment, name, &value);
    }
    return value;
}

ColorStorage color_storage(const gl::Api& gl, GLuint framebuffer) {
    auto attachment = static_cast<GLenum>(gl::get_integer(gl, GL_DRAW_BUFFER0));
    if (attachment == GL_NONE) {
        return ColorStorage::linear;
    }
    if (framebuffer == 0) {
        attachment = gl::get_integer(gl, GL_DOUBLEBUFFER) != 0 ? GL_BACK_LEFT : GL_FRONT_LEFT;
    }
    if (attachment_parameter(gl, attachment, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT) {
        return ColorStorage::linear;
    }
    return attachment_parameter(gl, attachment, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) == GL_SRGB
               ? ColorStorage::srgb_by_hardware
               : ColorStorage::srgb_by_shader;
}

} // namespace

TargetFormat bind_target(const gl::Api& gl, GLuint framebuffer, std::string_view name) {
    if (framebuffer != 0 && gl.IsFramebuffer(framebuffer) != GL_TRUE) {
        fail("{} is {}, which is not a framebuffer of this context", name, framebuffer);
    }
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    if (gl.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        fail("{} {} is not complete: check its attachments", name, framebuffer);
    }
    const bool window = framebuffer == 0;
    const int depth_bits = attachment_parameter(gl, window ? GL_DEPTH : GL_DEPTH_ATTACHMENT,
                                                GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    if (depth_bits == 0) {
        fail("{} {} has no depth buffer: attach one", name, framebuffer);
    }
    return {color_storage(gl, framebuffer),
            attachment_parameter(gl, window ? GL_STENCIL : GL_STENCIL_ATTACHMENT,
                                 GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
            depth_bits, gl::get_integer(gl, GL_SAMPLES)};
}

} // namespace inkpass::materials
