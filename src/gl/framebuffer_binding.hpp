#pragma once

#include "gl/device.hpp"
#include "gl/texture_format.hpp"

#include <array>

namespace inkpass::gl {

/// A host's framebuffer, checked and bound for drawing. It needs a StateScope around it.
class BoundFramebuffer {
public:
    /// Throws unless the framebuffer exists, is complete, and has colour that is not integer in draw buffer
    /// 0.
    BoundFramebuffer(const Device& device, GLuint framebuffer);

    /// The attachment of draw buffer 0.
    [[nodiscard]] GLenum color_attachment() const { return color_; }

    /// What draw buffer 0 holds. It has no name.
    [[nodiscard]] TextureFormat color_format() const;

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

/// Keeps a draw from all but draw buffer 0 of the bound framebuffer, which may be the host's whole G-buffer.
/// It needs a StateScope around it, in which nothing else is drawn afterwards.
class FirstDrawBufferOnly {
public:
    /// Without a mask for each draw buffer, the framebuffer's own list is changed, if `may_ask` lets it be
    /// read.
    FirstDrawBufferOnly(const Device& device, bool may_ask);
    FirstDrawBufferOnly(const FirstDrawBufferOnly&) = delete;
    FirstDrawBufferOnly& operator=(const FirstDrawBufferOnly&) = delete;
    ~FirstDrawBufferOnly();

private:
    const Api& gl_;
    std::array<GLenum, 8> buffers_{};
    GLsizei count_ = 0; ///< Up to the last that is in use.
};

} // namespace inkpass::gl
