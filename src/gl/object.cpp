#include "gl/object.hpp"

#include "gl/binding.hpp"
#include "gl/device.hpp"
#include "gl/texture_format.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <vector>

namespace inkpass::gl {
namespace {

bool has_slices(GLenum target) {
    return target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP_ARRAY;
}

/// The calls that allocate a texture and ask about it. They take its name, or else the target it is bound to.
struct StorageCalls {
    GLuint which;
    PFNGLTEXSTORAGE2DPROC flat;
    PFNGLTEXSTORAGE3DPROC sliced;
    PFNGLTEXSTORAGE2DMULTISAMPLEPROC multisampled;
    PFNGLGETTEXPARAMETERIVPROC ask;
    PFNGLGETTEXLEVELPARAMETERIVPROC ask_level;
};

/// Before OpenGL 4.2. Only textures of one level are made there.
void allocate_mutable(const Api& gl, const TextureShape& shape) {
    const TextureFormat& format = *find_format(shape.format);
    const GLenum type = format.has_stencil() ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_INT;
    const auto stored = static_cast<GLint>(shape.format);
    const Binding no_source = Binding::buffer(gl, 0);
    gl.TexParameteri(shape.target, GL_TEXTURE_MAX_LEVEL, 0);
    if (has_slices(shape.target)) {
        gl.TexImage3D(shape.target, 0, stored, shape.width, shape.height, shape.depth, 0, format.layout(),
                      type, nullptr);
    } else {
        gl.TexImage2D(shape.target, 0, stored, shape.width, shape.height, 0, format.layout(), type, nullptr);
    }
}

/// Returns whether there was memory for it.
bool allocate(const Api& gl, const StorageCalls& calls, const TextureShape& shape) {
    if (shape.samples > 0) {
        calls.multisampled(calls.which, shape.samples, shape.format, shape.width, shape.height, GL_TRUE);
    } else if (calls.flat == nullptr) {
        allocate_mutable(gl, shape);
    } else if (has_slices(shape.target)) {
        calls.sliced(calls.which, shape.levels, shape.format, shape.width, shape.height, shape.depth);
    } else {
        calls.flat(calls.which, shape.levels, shape.format, shape.width, shape.height);
    }

    // Asking the texture leaves alone any error of the host's that is waiting in glGetError. A cube map is
    // not asked about a level, which Intel's Windows driver cannot answer through direct state access.
    GLint allocated = 0;
    if (shape.target == GL_TEXTURE_CUBE_MAP || shape.target == GL_TEXTURE_CUBE_MAP_ARRAY ||
        calls.ask_level == nullptr) {
        calls.ask(calls.which, GL_TEXTURE_IMMUTABLE_FORMAT, &allocated);
    } else {
        calls.ask_level(calls.which, 0, GL_TEXTURE_WIDTH, &allocated);
    }
    return allocated != 0;
}

void check_drawable(const Features& features, GLenum name, std::string_view label) {
    const TextureFormat* format = find_format(name);
    if (format != nullptr && format->type == GL_FLOAT && !format->depth() &&
        !(format->bits == 16 ? features.draws_halves : features.draws_floats)) {
        fail("{} draws into {}-bit floats, which needs GL_EXT_color_buffer_float, but {} lacks it",
             in_quotes(label), format->bits, in_quotes(features.version_text));
    }
}

} // namespace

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
    if (const auto name_object = device_->api().ObjectLabel) {
        name_object(kind_, name_, static_cast<GLsizei>(label.size()), label.data());
    }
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
    Object texture;
    bool allocated = false;
    if (device.direct_state_access()) {
        gl.CreateTextures(shape.target, 1, &name);
        texture = {device, GL_TEXTURE, name, label};
        allocated = allocate(gl,
                             {name, gl.TextureStorage2D, gl.TextureStorage3D, gl.TextureStorage2DMultisample,
                              gl.GetTextureParameteriv, gl.GetTextureLevelParameteriv},
                             shape);
    } else {
        gl.GenTextures(1, &name);
        const Binding bound = Binding::texture(gl, shape.target, name);
        texture = {device, GL_TEXTURE, name, label};
        const auto multisampled =
            gl.TexStorage2DMultisample != nullptr ? gl.TexStorage2DMultisample : gl.TexImage2DMultisample;
        allocated = allocate(gl,
                             {shape.target, gl.TexStorage2D, gl.TexStorage3D, multisampled,
                              gl.GetTexParameteriv, gl.GetTexLevelParameteriv},
                             shape);
    }
    if (!allocated) {
        gl.GetError();
        fail("out of video memory for the {}x{} texture {}: use a smaller size, or tiles", shape.width,
             shape.height, in_quotes(label));
    }
    device.note_shape(name, shape);
    return texture;
}

void turn_off_filters(const Device& device, const Object& texture) {
    const Binding bound = Binding::texture(device.api(), GL_TEXTURE_2D, texture.name());
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) {
        device.api().TexParameteri(GL_TEXTURE_2D, filter, GL_NEAREST);
    }
}

Object make_buffer(Device& device, GLsizeiptr bytes, const void* data, GLbitfield flags,
                   std::string_view label) {
    const Api& gl = device.api();
    GLuint name = 0;
    Object buffer;
    GLint64 held = 0;
    if (device.direct_state_access()) {
        gl.CreateBuffers(1, &name);
        buffer = {device, GL_BUFFER, name, label};
        gl.NamedBufferStorage(name, bytes, data, flags);
        gl.GetNamedBufferParameteri64v(name, GL_BUFFER_SIZE, &held);
    } else {
        gl.GenBuffers(1, &name);
        const Binding bound = Binding::buffer(gl, name);
        buffer = {device, GL_BUFFER, name, label};
        if (gl.BufferStorage != nullptr) {
            gl.BufferStorage(GL_PIXEL_UNPACK_BUFFER, bytes, data, flags);
        } else {
            gl.BufferData(GL_PIXEL_UNPACK_BUFFER, bytes, data,
                          (flags & GL_MAP_READ_BIT) != 0 ? GL_STREAM_READ : GL_STATIC_DRAW);
        }
        gl.GetBufferParameteri64v(GL_PIXEL_UNPACK_BUFFER, GL_BUFFER_SIZE, &held);
    }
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
    const Api& gl = device.api();
    GLuint name = 0;
    if (device.direct_state_access()) {
        gl.CreateFramebuffers(1, &name);
    } else {
        gl.GenFramebuffers(1, &name);
        const Binding makes_it_exist = Binding::framebuffer(gl, GL_DRAW_FRAMEBUFFER, name);
    }
    return {device, GL_FRAMEBUFFER, name, label};
}

Object make_framebuffer(Device& device, std::span<const GLuint> textures, std::string_view label) {
    const Api& gl = device.api();
    Object framebuffer = make_framebuffer(device, label);
    const Binding drawn = Binding::framebuffer(gl, GL_DRAW_FRAMEBUFFER, framebuffer.name());
    const Binding read = Binding::framebuffer(gl, GL_READ_FRAMEBUFFER, framebuffer.name());
    std::vector<GLenum> buffers;
    for (const GLuint texture : textures) {
        const TextureShape& shape = *device.shape_of(texture);
        check_drawable(device.features(), shape.format, label);
        const bool depth = find_format(shape.format)->depth();
        buffers.push_back(depth ? GL_NONE : GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(buffers.size()));
        gl.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, depth ? GL_DEPTH_ATTACHMENT : buffers.back(),
                                shape.target, texture, 0);
    }
    // Before OpenGL 4.1, a draw or read buffer without an image leaves it incomplete.
    gl.DrawBuffers(static_cast<GLsizei>(buffers.size()), buffers.data());
    gl.ReadBuffer(buffers.front());
    if (gl.CheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        fail("the driver cannot draw into the textures of {}{}", in_quotes(label),
             textures.size() > 1 ? ": try set_fusion(false)" : "");
    }
    return framebuffer;
}

Object make_vertex_array(Device& device, std::string_view label) {
    GLuint name = 0;
    device.api().CreateVertexArrays(1, &name);
    return {device, GL_VERTEX_ARRAY, name, label};
}

Object make_sampler(Device& device, GLenum filter, GLenum wrap) {
    const Api& gl = device.api();
    GLuint name = 0;
    (device.direct_state_access() ? gl.CreateSamplers : gl.GenSamplers)(1, &name);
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
