#pragma once

#include "gl/api.hpp"

namespace inkpass::gl {

/// A host's framebuffer, checked and bound for drawing. It needs a StateScope around it.
class BoundFramebuffer {
public:
    /// Throws unless the framebuffer exists, is complete, and has colour that is not integer in draw buffer
    /// 0.
    BoundFramebuffer(const Api& gl, GLuint framebuffer);

    /// The attachment of draw buffer 0.
    [[nodiscard]] GLenum color_attachment() const { return color_; }

    /// Each asks glGetFramebufferAttachmentParameteriv, and gives 0 if nothing is attached there.
    [[nodiscard]] GLint color(GLenum what) const { return query(color_, what); }
    [[nodiscard]] GLint depth(GLenum what) const {
        return query(is_window_ ? GL_DEPTH : GL_DEPTH_ATTACHMENT, what);
    }

    /// Whether stencil bits are stored with the depth. A window tells of them only under GL_STENCIL.
    [[nodiscard]] bool depth_has_stencil() const {
        return query(is_window_ ? GL_STENCIL : GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE) >
               0;
    }

private:
    [[nodiscard]] GLint query(GLenum attachment, GLenum what) const;

    const Api& gl_;
    bool is_window_;
    GLenum color_ = GL_NONE;
};

} // namespace inkpass::gl
