#include "gl/object.hpp"

#include "gl/device.hpp"
#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::gl {

Object::Object(Device& device, GLenum kind, GLuint name, std::string_view label)
    : device_{&device}, kind_{kind}, name_{name} {
    if (name == 0) {
        fail("the driver could not create {}: it may be out of memory", in_quotes(label));
    }
    device.adopt();
    set_label(label);
}

Object::~Object() {
    if (name_ != 0) {
        device_->release(kind_, name_);
    }
}

void Object::set_label(std::string_view label) const {
    label = clip_label(label);
    device_->api().ObjectLabel(kind_, name_, static_cast<GLsizei>(label.size()), label.data());
}

Object make_texture(Device& device, const TextureShape& shape, std::string_view label) {
    const Api& gl = device.api();
    const bool volume = shape.target == GL_TEXTURE_3D;
    const int largest = get_integer(gl, volume ? GL_MAX_3D_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE);
    if (std::max({shape.width, shape.height, shape.depth}) > largest) {
        fail("the texture {} would be {}x{}, but the driver's limit is {} a side: use a smaller size, or "
             "tiles",
             in_quotes(label), shape.width, shape.height, largest);
    }

    GLuint name = 0;
    gl.CreateTextures(shape.target, 1, &name);
    Object texture{device, GL_TEXTURE, name, label};
    if (volume || shape.target == GL_TEXTURE_2D_ARRAY || shape.target == GL_TEXTURE_CUBE_MAP_ARRAY) {
        gl.TextureStorage3D(name, shape.levels, shape.format, shape.width, shape.height, shape.depth);
    } else if (shape.samples > 0) {
        gl.TextureStorage2DMultisample(name, shape.samples, shape.format, shape.width, shape.height, GL_TRUE);
    } else {
        gl.TextureStorage2D(name, shape.levels, shape.format, shape.width, shape.height);
    }

    // Asking the texture leaves alone any error of the host's that is waiting in glGetError. A cube map is
    // not asked about a level, which Intel's Windows driver cannot answer through direct state access.
    GLint allocated = 0;
    if (shape.target == GL_TEXTURE_CUBE_MAP || shape.target == GL_TEXTURE_CUBE_MAP_ARRAY) {
        gl.GetTextureParameteriv(name, GL_TEXTURE_IMMUTABLE_FORMAT, &allocated);
    } else {
        gl.GetTextureLevelParameteriv(name, 0, GL_TEXTURE_WIDTH, &allocated);
    }
    if (allocated == 0) {
        gl.GetError();
        fail("out of video memory for the {}x{} texture {}: use a smaller size, or tiles", shape.width,
             shape.height, in_quotes(label));
    }
    return texture;
}

Object make_buffer(Device& device, GLsizeiptr bytes, const void* data, GLbitfield flags,
                   std::string_view label) {
    const Api& gl = device.api();
    GLuint name = 0;
    gl.CreateBuffers(1, &name);
    Object buffer{device, GL_BUFFER, name, label};
    gl.NamedBufferStorage(name, bytes, data, flags);
    GLint64 held = 0;
    gl.GetNamedBufferParameteri64v(name, GL_BUFFER_SIZE, &held);
    if (held != bytes) {
        gl.GetError();
        fail("out of video memory for the {} bytes of the buffer {}", bytes, in_quotes(label));
    }
    return buffer;
}

Object make_stream_buffer(Device& device, std::string_view label) {
    GLuint name = 0;
    device.api().CreateBuffers(1, &name);
    return {device, GL_BUFFER, name, label};
}

void refill(const Api& gl, const Object& buffer, GLsizeiptr bytes, const void* data) {
    gl.NamedBufferData(buffer.name(), bytes, data, GL_STREAM_DRAW);
}

Object make_framebuffer(Device& device, std::string_view label) {
    GLuint name = 0;
    device.api().CreateFramebuffers(1, &name);
    return {device, GL_FRAMEBUFFER, name, label};
}

Object make_vertex_array(Device& device, std::string_view label) {
    GLuint name = 0;
    device.api().CreateVertexArrays(1, &name);
    return {device, GL_VERTEX_ARRAY, name, label};
}

Object make_sampler(Device& device, GLenum filter, GLenum wrap) {
    const Api& gl = device.api();
    GLuint name = 0;
    gl.CreateSamplers(1, &name);
    Object sampler{device, GL_SAMPLER, name, "inkpass sampler"};
    const bool nearest = filter == GL_NEAREST || filter == GL_NEAREST_MIPMAP_NEAREST;
    gl.SamplerParameteri(name, GL_TEXTURE_MIN_FILTER, static_cast<GLint>(filter));
    gl.SamplerParameteri(name, GL_TEXTURE_MAG_FILTER, nearest ? GL_NEAREST : GL_LINEAR);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
        gl.SamplerParameteri(name, axis, static_cast<GLint>(wrap));
    }
    return sampler;
}

} // namespace inkpass::gl
