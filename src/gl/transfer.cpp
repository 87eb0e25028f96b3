#include "gl/transfer.hpp"

#include "gl/binding.hpp"
#include "gl/device.hpp"
#include "gl/texture_format.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace inkpass::gl {
namespace {

Object make_uploaded(Device& device, const TextureShape& shape, GLenum layout, GLenum type, const void* data,
                     std::string_view label) {
    const Api& gl = device.api();
    Object texture = make_texture(device, shape, label);
    const auto fill = [&](auto flat, auto volume, GLuint which) {
        if (shape.target == GL_TEXTURE_3D) {
            volume(which, 0, 0, 0, 0, shape.width, shape.height, shape.depth, layout, type, data);
        } else {
            flat(which, 0, 0, 0, shape.width, shape.height, layout, type, data);
        }
    };
    if (device.direct_state_access()) {
        fill(gl.TextureSubImage2D, gl.TextureSubImage3D, texture.name());
    } else {
        const Binding bound = Binding::texture(gl, shape.target, texture.name());
        fill(gl.TexSubImage2D, gl.TexSubImage3D, shape.target);
    }
    return texture;
}

} // namespace

Object make_filled_texture(Device& device, TextureShape shape, int channels, std::span<const float> numbers,
                           bool bilinear, std::string_view label) {
    if (!device.features().es) {
        return make_uploaded(device, shape, TextureFormat{.channels = channels}.layout(), GL_FLOAT,
                             numbers.data(), label);
    }
    // OpenGL ES converts nothing but floats to shorter floats.
    TextureFormat stored = *find_format(shape.format);
    const bool unit = stored.type == GL_UNSIGNED_NORMALIZED;
    const float steps = std::ldexp(1.0F, stored.bits) - 1;
    const auto step_of = [steps](float number) {
        return std::round((number > 0 ? std::min(number, 1.0F) : 0) * steps);
    };
    if (unit && stored.bits == 8) {
        std::vector<std::uint8_t> bytes(numbers.size());
        std::ranges::transform(numbers, bytes.begin(),
                               [&](float number) { return static_cast<std::uint8_t>(step_of(number)); });
        return make_uploaded(device, shape, stored.layout(), GL_UNSIGNED_BYTE, bytes.data(), label);
    }
    if (unit || stored.full_floats()) {
        const int bits = bilinear && !device.features().filters_floats ? 16 : 32;
        stored = *find_format_like({.type = GL_FLOAT, .bits = bits, .channels = stored.channels});
        shape.format = stored.name;
    }
    std::vector<float> texels(numbers.size() / channels * stored.channels, 1.0F);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        texels[i / channels * stored.channels + i % channels] =
            unit ? step_of(numbers[i]) / steps : numbers[i];
    }
    return make_uploaded(device, shape, stored.layout(), GL_FLOAT, texels.data(), label);
}

Object make_filled_texture(Device& device, const TextureShape& shape, std::span<const std::uint32_t> ids,
                           std::string_view label) {
    return make_uploaded(device, shape, GL_RED_INTEGER, GL_UNSIGNED_INT, ids.data(), label);
}

void copy_texel(const Device& device, const Object& texture, const Object& framebuffer,
                const Object& buffer) {
    const Api& gl = device.api();
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, buffer.name());
    // On the desktop the host may have told glReadPixels to clamp.
    if (device.features().es) {
        gl.BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer.name());
        gl.ReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, nullptr);
    } else {
        const Binding bound = Binding::texture(gl, GL_TEXTURE_2D, texture.name());
        gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, nullptr);
    }
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

void read_buffer(const Device& device, const Object& buffer, std::span<float> numbers) {
    const Api& gl = device.api();
    const Binding bound = Binding::buffer(gl, buffer.name());
    if (const void* mapped = gl.MapBufferRange(
            GL_PIXEL_UNPACK_BUFFER, 0, static_cast<GLsizeiptr>(numbers.size_bytes()), GL_MAP_READ_BIT)) {
        std::memcpy(numbers.data(), mapped, numbers.size_bytes());
        gl.UnmapBuffer(GL_PIXEL_UNPACK_BUFFER);
    }
}

} // namespace inkpass::gl
