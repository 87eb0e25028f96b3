// Numbers on their way to a texture, and back. Pixel transfers must have been neutralised.
#pragma once

#include "gl/object.hpp"

#include <cstdint>
#include <span>

namespace inkpass::gl {

/// A 2D or 3D texture of these numbers, which have `channels` for each texel. Where the context lacks the
/// shape's format, or cannot interpolate it and `bilinear` is set, the nearest float format stands in.
Object make_filled_texture(Device& device, TextureShape shape, int channels, std::span<const float> numbers,
                           bool bilinear, std::string_view label);

/// A 2D texture of GL_R32UI.
Object make_filled_texture(Device& device, const TextureShape& shape, std::span<const std::uint32_t> ids,
                           std::string_view label);

/// Starts to copy a texture of one RGBA32F texel, which the framebuffer holds, into the buffer. It changes
/// the read framebuffer's binding.
void copy_texel(const Device& device, const Object& texture, const Object& framebuffer, const Object& buffer);

/// Waits for the buffer, which was made with GL_MAP_READ_BIT. It needs no StateScope.
void read_buffer(const Device& device, const Object& buffer, std::span<float> numbers);

} // namespace inkpass::gl
