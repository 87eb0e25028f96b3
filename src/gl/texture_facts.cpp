#include "gl/texture_facts.hpp"

#include "gl/binding.hpp"
#include "gl/device.hpp"
#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::gl {
namespace {

bool is_readable(const Features& features, GLenum target) {
    return target == GL_TEXTURE_2D || target == GL_TEXTURE_2D_ARRAY ||
           (target == GL_TEXTURE_2D_MULTISAMPLE && features.multisampled_textures) ||
           (target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY && features.multisampled_arrays);
}

/// Before OpenGL 4.4 a texture's target can only be tried, and each wrong try is a GL error.
GLenum find_target(const Device& device, GLuint texture) {
    const Api& gl = device.api();
    if (gl.BindTextures != nullptr) {
        return texture_target(gl, texture);
    }
    for (const GLenum target :
         {GL_TEXTURE_2D, GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_2D_MULTISAMPLE_ARRAY}) {
        if (is_readable(device.features(), target)) {
            const Binding bound = Binding::texture(gl, target, texture);
            if (static_cast<GLuint>(get_integer(gl, binding_query(target))) == texture) {
                return target;
            }
            gl.GetError();
        }
    }
    return GL_NONE;
}

/// Without direct state access, the texture must be bound.
TextureFacts ask_about(const Device& device, GLenum target, GLuint texture, std::string_view name) {
    const Api& gl = device.api();
    const bool direct = device.direct_state_access();
    TextureFacts facts;
    facts.target = target;
    const auto whole = [&](GLenum what) {
        GLint value = 0;
        if (direct) {
            gl.GetTextureParameteriv(texture, what, &value);
        } else if (!facts.multisampled() || gl.TexStorage2DMultisample != nullptr) {
            gl.GetTexParameteriv(target, what, &value);
        }
        return value;
    };
    const auto level = [&, base = whole(GL_TEXTURE_BASE_LEVEL)](GLenum what) {
        GLint value = 0;
        (direct ? gl.GetTextureLevelParameteriv : gl.GetTexLevelParameteriv)(direct ? texture : target, base,
                                                                             what, &value);
        return value;
    };
    facts.size = {level(GL_TEXTURE_WIDTH), level(GL_TEXTURE_HEIGHT), level(GL_TEXTURE_DEPTH)};
    facts.samples = facts.multisampled() ? std::max(level(GL_TEXTURE_SAMPLES), 1) : 0;
    const bool depth = level(GL_TEXTURE_DEPTH_SIZE) > 0;
    facts.type = level(depth ? GL_TEXTURE_DEPTH_TYPE : GL_TEXTURE_RED_TYPE);
    facts.bits = level(depth ? GL_TEXTURE_DEPTH_SIZE : GL_TEXTURE_RED_SIZE);
    for (const GLenum channel :
         {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE}) {
        facts.channels += level(channel) > 0 ? 1 : 0;
    }
    facts.channels = depth ? 0 : std::max(facts.channels, 1); // a luminance format has none of the four
    facts.name = level(GL_TEXTURE_INTERNAL_FORMAT);
    facts.srgb = (facts.name >= GL_SRGB && facts.name <= GL_SRGB8_ALPHA8) ||
                 facts.name == GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM;
    if (depth && device.features().stencil_texturing &&
        whole(GL_DEPTH_STENCIL_TEXTURE_MODE) == GL_STENCIL_INDEX) {
        fail(
            "Frame::{} is set to be read as stencil: set GL_DEPTH_STENCIL_TEXTURE_MODE to GL_DEPTH_COMPONENT",
            name);
    }
    return facts;
}

TextureFacts facts_of(const TextureShape& shape) {
    return {
        *find_format(shape.format), shape.target, {shape.width, shape.height, shape.depth}, shape.samples};
}

} // namespace

TextureFacts inspect_texture(const Device& device, GLuint texture, const TextureShape& stated,
                             std::string_view name) {
    const Api& gl = device.api();
    const Features& features = device.features();
    if (const TextureShape* own = device.shape_of(texture);
        own != nullptr && is_readable(features, own->target) && find_format(own->format) != nullptr) {
        return facts_of(*own);
    }
    if (stated.format != GL_NONE) {
        if (find_format(stated.format) == nullptr) {
            fail("Frame::formats.{} is {:#x}, but must be a sized internal format such as GL_RGBA8", name,
                 stated.format);
        }
        if (stated.width < 1 || stated.height < 1) {
            fail("Frame::formats.size is {}x{}, but must be that of the textures", stated.width,
                 stated.height);
        }
        if (!is_readable(features, stated.target)) {
            fail("Frame::formats has samples, but {} has no such textures: resolve them, or use a Capture",
                 in_quotes(features.version_text));
        }
        return facts_of(stated);
    }

    if (gl.IsTexture(texture) != GL_TRUE) {
        fail("Frame::{} is {}, which is no texture in this context: it may have been deleted", name, texture);
    }
    if (gl.GetTexLevelParameteriv == nullptr) {
        fail("OpenGL ES 3.0 cannot tell what Frame::{0} is: set Frame::formats.{0} and Frame::formats.size",
             name);
    }
    const GLenum target = find_target(device, texture);
    if (!is_readable(features, target)) {
        fail("Frame::{} must be a 2D, 2D array or multisampled texture", name);
    }
    if (device.direct_state_access()) {
        return ask_about(device, target, texture, name);
    }
    const Binding bound = Binding::texture(gl, target, texture);
    return ask_about(device, target, texture, name);
}

} // namespace inkpass::gl
