#pragma once

#include "gl/api.hpp"

namespace inkpass::gl {

/// What a sized internal format holds.
struct TextureFormat {
    GLenum name = GL_NONE;
    GLint type = GL_NONE; ///< As GL_TEXTURE_RED_TYPE tells it.
    int bits = 0;         ///< Of the first channel.
    int channels = 0;     ///< None for depth.
    bool srgb = false;

    [[nodiscard]] bool depth() const { return channels == 0; }
    [[nodiscard]] bool integer() const { return type == GL_UNSIGNED_INT || type == GL_INT; }
    [[nodiscard]] bool full_floats() const { return type == GL_FLOAT && bits == 32; }
    [[nodiscard]] bool has_stencil() const {
        return name == GL_DEPTH24_STENCIL8 || name == GL_DEPTH32F_STENCIL8;
    }

    /// The `format` of glTexImage2D that goes with it.
    [[nodiscard]] GLenum layout() const;
};

/// Null for one that is compressed, unsized or no format at all.
const TextureFormat* find_format(GLenum name);

/// The colour format that holds just this, or null.
const TextureFormat* find_format_like(const TextureFormat& wanted);

} // namespace inkpass::gl
