#include "gl/texture_format.hpp"

#include <algorithm>
#include <array>

namespace inkpass::gl {
namespace {

constexpr GLint unorm = GL_UNSIGNED_NORMALIZED;
constexpr GLint snorm = GL_SIGNED_NORMALIZED;

// clang-format off
constexpr auto texture_formats = std::to_array<TextureFormat>({
    {GL_R8, unorm, 8, 1}, {GL_RG8, unorm, 8, 2}, {GL_RGB8, unorm, 8, 3}, {GL_RGBA8, unorm, 8, 4},
    {GL_R16, unorm, 16, 1}, {GL_RG16, unorm, 16, 2}, {GL_RGB16, unorm, 16, 3}, {GL_RGBA16, unorm, 16, 4},
    {GL_SRGB8, unorm, 8, 3, true}, {GL_SRGB8_ALPHA8, unorm, 8, 4, true},
    {GL_RGBA4, unorm, 4, 4}, {GL_RGB565, unorm, 5, 3}, {GL_RGB5_A1, unorm, 5, 4}, {GL_RGB10_A2, unorm, 10, 4},
    {GL_R8_SNORM, snorm, 8, 1}, {GL_RG8_SNORM, snorm, 8, 2}, {GL_RGB8_SNORM, snorm, 8, 3}, {GL_RGBA8_SNORM, snorm, 8, 4},
    {GL_R16_SNORM, snorm, 16, 1}, {GL_RG16_SNORM, snorm, 16, 2}, {GL_RGB16_SNORM, snorm, 16, 3}, {GL_RGBA16_SNORM, snorm, 16, 4},
    {GL_R16F, GL_FLOAT, 16, 1}, {GL_RG16F, GL_FLOAT, 16, 2}, {GL_RGB16F, GL_FLOAT, 16, 3}, {GL_RGBA16F, GL_FLOAT, 16, 4},
    {GL_R32F, GL_FLOAT, 32, 1}, {GL_RG32F, GL_FLOAT, 32, 2}, {GL_RGB32F, GL_FLOAT, 32, 3}, {GL_RGBA32F, GL_FLOAT, 32, 4},
    {GL_R11F_G11F_B10F, GL_FLOAT, 11, 3}, {GL_RGB9_E5, GL_FLOAT, 9, 3},
    {GL_R8UI, GL_UNSIGNED_INT, 8, 1}, {GL_RG8UI, GL_UNSIGNED_INT, 8, 2}, {GL_RGBA8UI, GL_UNSIGNED_INT, 8, 4},
    {GL_R16UI, GL_UNSIGNED_INT, 16, 1}, {GL_RG16UI, GL_UNSIGNED_INT, 16, 2}, {GL_RGBA16UI, GL_UNSIGNED_INT, 16, 4},
    {GL_R32UI, GL_UNSIGNED_INT, 32, 1}, {GL_RG32UI, GL_UNSIGNED_INT, 32, 2}, {GL_RGBA32UI, GL_UNSIGNED_INT, 32, 4},
    {GL_R8I, GL_INT, 8, 1}, {GL_R16I, GL_INT, 16, 1}, {GL_R32I, GL_INT, 32, 1},
    {GL_DEPTH_COMPONENT16, unorm, 16}, {GL_DEPTH_COMPONENT24, unorm, 24}, {GL_DEPTH_COMPONENT32, unorm, 32},
    {GL_DEPTH_COMPONENT32F, GL_FLOAT, 32}, {GL_DEPTH24_STENCIL8, unorm, 24}, {GL_DEPTH32F_STENCIL8, GL_FLOAT, 32},
});
// clang-format on

} // namespace

GLenum TextureFormat::layout() const {
    constexpr std::array<GLenum, 4> numbers{GL_RED, GL_RG, GL_RGB, GL_RGBA};
    constexpr std::array<GLenum, 4> integers{GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER};
    if (depth()) {
        return has_stencil() ? GL_DEPTH_STENCIL : GL_DEPTH_COMPONENT;
    }
    return (integer() ? integers : numbers).at(channels - 1);
}

const TextureFormat* find_format(GLenum name) {
    const auto found = std::ranges::find(texture_formats, name, &TextureFormat::name);
    return found == texture_formats.end() ? nullptr : &*found;
}

const TextureFormat* find_format_like(const TextureFormat& wanted) {
    const auto found = std::ranges::find_if(texture_formats, [&](const TextureFormat& format) {
        return format.type == wanted.type && format.bits == wanted.bits &&
               format.channels == wanted.channels && format.srgb == wanted.srgb;
    });
    return found == texture_formats.end() ? nullptr : &*found;
}

} // namespace inkpass::gl
