// Without direct state access, an object must be bound to be edited. Each of these binds one while it lives,
// and then puts back what was bound before.
#pragma once

#include "gl/texture_target.hpp"

namespace inkpass::gl {

class Binding {
public:
    /// On the active unit.
    static Binding texture(const Api& gl, GLenum target, GLuint name) {
        return {gl.BindTexture, target, get_integer(gl, binding_query(target)), name};
    }

    /// `target` is GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER.
    static Binding framebuffer(const Api& gl, GLenum target, GLuint name) {
        const GLenum query =
            target == GL_DRAW_FRAMEBUFFER ? GL_DRAW_FRAMEBUFFER_BINDING : GL_READ_FRAMEBUFFER_BINDING;
        return {gl.BindFramebuffer, target, get_integer(gl, query), name};
    }

    /// To GL_PIXEL_UNPACK_BUFFER, the source of uploads.
    static Binding buffer(const Api& gl, GLuint name) {
        return {gl.BindBuffer, GL_PIXEL_UNPACK_BUFFER, get_integer(gl, GL_PIXEL_UNPACK_BUFFER_BINDING), name};
    }

    Binding(const Binding&) = delete;
    Binding& operator=(const Binding&) = delete;
    ~Binding() { bind_(target_, before_); }

private:
    Binding(PFNGLBINDTEXTUREPROC bind, GLenum target, GLint before, GLuint name)
        : bind_{bind}, target_{target}, before_{static_cast<GLuint>(before)} {
        bind(target, name);
    }

    PFNGLBINDTEXTUREPROC bind_;
    GLenum target_;
    GLuint before_;
};

} // namespace inkpass::gl
