#pragma once

#include "gl/object.hpp"
#include "gl/texture_format.hpp"

#include <glm/vec3.hpp>

#include <string_view>

namespace inkpass::gl {

/// What one of the host's textures really is.
struct TextureFacts : TextureFormat {
    GLenum target = GL_TEXTURE_2D;
    glm::ivec3 size{0};
    int samples = 0;

    [[nodiscard]] bool array() const {
        return target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    }
    [[nodiscard]] bool multisampled() const {
        return target == GL_TEXTURE_2D_MULTISAMPLE || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    }
};

/// The driver is asked only about a texture that the device has not made, and whose `stated` format is 0.
/// Throws unless it is a 2D, array or multisampled texture. `name` is its field in a Frame.
TextureFacts inspect_texture(const Device& device, GLuint texture, const TextureShape& stated,
                             std::string_view name);

} // namespace inkpass::gl
