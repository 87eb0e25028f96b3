#pragma once

#include "gl/api.hpp"

#include <span>
#include <string_view>
#include <utility>

namespace inkpass::gl {

class Device;

/// Owns one GL object of any kind. A borrowed object is a plain GLuint. The device must outlive it.
class Object {
public:
    Object() = default;

    /// Takes over `name`. `kind` is GL_TEXTURE, GL_BUFFER, GL_PROGRAM and so on; `label` shows in RenderDoc.
    Object(Device& device, GLenum kind, GLuint name, std::string_view label);

    Object(Object&& other) noexcept { swap(other); }
    Object& operator=(Object other) noexcept {
        swap(other);
        return *this;
    }
    ~Object();

    [[nodiscard]] GLuint name() const { return name_; }
    explicit operator bool() const { return name_ != 0; }

    void set_label(std::string_view label) const;

private:
    void swap(Object& other) noexcept {
        std::swap(device_, other.device_);
        std::swap(kind_, other.kind_);
        std::swap(name_, other.name_);
    }

    Device* device_ = nullptr;
    GLenum kind_ = GL_NONE;
    GLuint name_ = 0;
};

struct TextureShape {
    GLenum target = GL_TEXTURE_2D;
    GLenum format = GL_RGBA8;
    int width = 1;
    int height = 1;
    int depth = 1; ///< Slices, layers, or layer-faces of a cube map array.
    int levels = 1;
    int samples = 0; ///< For GL_TEXTURE_2D_MULTISAMPLE.

    bool operator==(const TextureShape&) const = default;
};

/// A texture whose storage never changes. Throws if it is too large for the driver or for its memory.
Object make_texture(Device& device, const TextureShape& shape, std::string_view label);

/// A buffer with immutable storage. `data` may be null; `flags` are those of glBufferStorage.
Object make_buffer(Device& device, GLsizeiptr bytes, const void* data, GLbitfield flags,
                   std::string_view label);

/// Makes the texture complete without a sampler, as an image unit needs it.
void turn_off_filters(const Device& device, const Object& texture);

/// A buffer for `refill`. Both need OpenGL 4.5.
Object make_stream_buffer(Device& device, std::string_view label);

/// Gives the buffer new storage with these bytes. Draws that still read the old storage keep it, so the
/// driver need not wait for them.
void refill(const Api& gl, const Object& buffer, GLsizeiptr bytes, const void* data);

Object make_framebuffer(Device& device, std::string_view label);

/// One that draws into these 2D textures from `make_texture`: colours in their order, or one depth texture.
/// Throws if the context cannot draw into their formats.
Object make_framebuffer(Device& device, std::span<const GLuint> textures, std::string_view label);

/// It needs OpenGL 4.5.
Object make_vertex_array(Device& device, std::string_view label);
Object make_sampler(Device& device, GLenum filter, GLenum wrap);

/// Labels and debug groups may be no longer than the 256 bytes that every driver accepts.
inline std::string_view clip_label(std::string_view label) {
    return label.substr(0, 255);
}

} // namespace inkpass::gl
