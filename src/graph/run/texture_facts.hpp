#pragma once

#include "gl/api.hpp"

#include <glm/vec3.hpp>

#include <string_view>

namespace inkpass::graph {

/// What one of the host's textures really is.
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

/// Throws unless it is a 2D, array or multisampled texture. `name` is its field in a Frame.
TextureFacts inspect_texture(const gl::Api& gl, GLuint texture, std::string_view name);

} // namespace inkpass::graph
