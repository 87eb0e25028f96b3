#include "graph/run/texture_facts.hpp"

#include "gl/texture_target.hpp"
#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::graph {

TextureFacts inspect_texture(const gl::Api& gl, GLuint texture, std::string_view name) {
    if (gl.IsTexture(texture) != GL_TRUE) {
        fail("Frame::{} is {}, which is no texture in this context: it may have been deleted", name, texture);
    }
    const auto whole = [&](GLenum what) {
        GLint value = 0;
        gl.GetTextureParameteriv(texture, what, &value);
        return value;
    };
    TextureFacts facts{.target = gl::texture_target(gl, texture)};
    if (facts.target != GL_TEXTURE_2D && !facts.array() && !facts.multisampled()) {
        fail("Frame::{} must be a 2D, 2D array or multisampled texture", name);
    }
    const auto level = [&, base = whole(GL_TEXTURE_BASE_LEVEL)](GLenum what) {
        GLint value = 0;
        gl.GetTextureLevelParameteriv(texture, base, what, &value);
        return value;
    };
    facts.size = {level(GL_TEXTURE_WIDTH), level(GL_TEXTURE_HEIGHT), level(GL_TEXTURE_DEPTH)};
    facts.samples = facts.multisampled() ? std::max(level(GL_TEXTURE_SAMPLES), 1) : 0;
    facts.depth = level(GL_TEXTURE_DEPTH_SIZE) > 0;
    facts.type = level(facts.depth ? GL_TEXTURE_DEPTH_TYPE : GL_TEXTURE_RED_TYPE);
    facts.bits = level(facts.depth ? GL_TEXTURE_DEPTH_SIZE : GL_TEXTURE_RED_SIZE);
    for (const GLenum channel :
         {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE}) {
        facts.channels += level(channel) > 0 ? 1 : 0;
    }
    const GLint format = level(GL_TEXTURE_INTERNAL_FORMAT);
    facts.srgb =
        (format >= GL_SRGB && format <= GL_SRGB8_ALPHA8) || format == GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM;
    if (facts.depth && whole(GL_DEPTH_STENCIL_TEXTURE_MODE) == GL_STENCIL_INDEX) {
        fail(
            "Frame::{} is set to be read as stencil: set GL_DEPTH_STENCIL_TEXTURE_MODE to GL_DEPTH_COMPONENT",
            name);
    }
    return facts;
}

} // namespace inkpass::graph
