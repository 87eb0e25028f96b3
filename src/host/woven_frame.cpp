#include "host/woven_frame.hpp"

#include "gl/source.hpp"

#include <fmt/core.h>

#include <numeric>

namespace inkpass::host {
namespace {

bool is_depth_format(GLenum format) {
    return format == GL_DEPTH_COMPONENT16 || format == GL_DEPTH_COMPONENT24 ||
           format == GL_DEPTH_COMPONENT32F;
}

/// A format that can be drawn into, and that the graph reads as it reads the original. Depth keeps its bits,
/// which tell how far it can be trusted.
FrameTextures::Kind kind_like(const gl::TextureFacts& facts) {
    const auto kind = [&](GLenum format, std::size_t bytes) {
        return FrameTextures::Kind{facts.target, format, bytes};
    };
    if (facts.depth()) {
        return facts.bits == 16
                   ? kind(GL_DEPTH_COMPONENT16, 2)
                   : kind(facts.type == GL_FLOAT ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24, 4);
    }
    if (facts.integer()) {
        return kind(GL_R32UI, 4);
    }
    if (facts.type == GL_UNSIGNED_NORMALIZED) {
        if (facts.name == GL_RGB10_A2) {
            return kind(GL_RGB10_A2, 4);
        }
        return facts.bits > 8 ? kind(GL_RGBA16, 8) : kind(facts.srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, 4);
    }
    if (facts.bits > 16) {
        return facts.channels == 1 ? kind(GL_R32F, 4) : kind(GL_RGBA32F, 16);
    }
    return kind(GL_RGBA16F, 8);
}

gl::Program link_weaver(gl::Device& device, const FrameTextures::Kind& kind) {
    const bool array = kind.target == GL_TEXTURE_2D_ARRAY || kind.target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    const bool multisampled = kind.target != GL_TEXTURE_2D && kind.target != GL_TEXTURE_2D_ARRAY;
    const std::string macros = fmt::format(
        "#define SAMPLER {0}sampler2D{1}{2}\n#define TEXEL {0}vec4\n#define FETCH {3}\n#define WRITE {4}\n",
        kind.copy_format == GL_R32UI ? "u" : "", multisampled ? "MS" : "", array ? "Array" : "",
        array ? "place" : "place.xy",
        is_depth_format(kind.copy_format) ? "gl_FragDepth = texel.r" : "copy = texel");
    const std::array stages{
        gl::Stage{GL_VERTEX_SHADER, gl::Source{device.features().glsl}.include("host/weave.vert")},
        gl::Stage{GL_FRAGMENT_SHADER,
                  gl::Source{device.features().glsl}.add(macros).include("host/weave.frag")}};
    return device.programs().get(stages, "inkpass refiner");
}

} // namespace

FrameTextures::FrameTextures(gl::Device& device, const Frame& frame) {
    const graph::FrameReading reading = graph::read_frame(device, frame);
    size = reading.shape.size;
    origin = reading.origin;
    sample_offset =
        glm::vec2{reading.shape.sample_pattern.first} / static_cast<float>(gl::SamplePattern::steps);
    for (std::size_t i = 0; i < names.size(); ++i) {
        names.at(i) = reading.textures.at(i).name;
        if (names.at(i) != 0 && reading.shape.sources.at(i).own_size == glm::ivec2{0}) {
            kinds.at(i) = kind_like(reading.textures.at(i).facts);
        }
    }
}

std::size_t FrameTextures::bytes() const {
    const auto add = [](std::size_t sum, const Kind& kind) { return sum + kind.texel_bytes; };
    return std::accumulate(kinds.begin(), kinds.end(), std::size_t{0}, add) * size.x * size.y;
}

WovenFrame::WovenFrame(gl::Device& device, const FrameTextures& textures, int side)
    : device_{&device}, side_{side} {
    const gl::Api& gl = device.api();
    for (std::size_t i = 0; i < copies_.size(); ++i) {
        const FrameTextures::Kind& kind = textures.kinds.at(i);
        if (kind.target == GL_NONE) {
            continue;
        }
        Copy& copy = copies_.at(i);
        copy.texture = gl::make_texture(
            device, {GL_TEXTURE_2D, kind.copy_format, textures.size.x * side, textures.size.y * side},
            "inkpass refiner");
        copy.framebuffer = gl::make_framebuffer(device, std::array{copy.texture.name()}, "inkpass refiner");
        copy.program = link_weaver(device, kind);
        copy.weave = gl.GetUniformLocation(copy.program->name(), "weave");
        copy.origin = gl.GetUniformLocation(copy.program->name(), "origin");
    }
}

void WovenFrame::add(const FrameTextures& textures, glm::ivec2 place, gl::StateScope& scope) const {
    const gl::Api& gl = device_->api();
    scope.neutralize_depth_state();
    if (!device_->features().es) {
        scope.set_enabled(GL_FRAMEBUFFER_SRGB, true); // undoes the sampler's decoding of an sRGB format
    }
    scope.set_enabled(GL_DEPTH_TEST, true);
    gl.DepthFunc(GL_ALWAYS);
    gl.BindVertexArray(device_->empty_vertex_array());
    scope.set_viewport(0, 0, textures.size.x * side_, textures.size.y * side_);
    for (std::size_t i = 0; i < copies_.size(); ++i) {
        if (const Copy& copy = copies_.at(i); copy.texture) {
            scope.bind_texture(0, textures.kinds.at(i).target, textures.names.at(i),
                               device_->sampler(GL_NEAREST));
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, copy.framebuffer.name());
            gl.UseProgram(copy.program->name());
            gl.Uniform4i(copy.weave, place.x, place.y, side_, textures.size.y);
            gl.Uniform3iv(copy.origin, 1, &textures.origin.x);
            gl.DrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, textures.size.y);
        }
    }
}

Frame WovenFrame::frame_like(Frame frame) const {
    const auto fields = graph::texture_fields(frame);
    for (std::size_t i = 0; i < copies_.size(); ++i) {
        if (const Copy& copy = copies_.at(i); copy.texture) { // a user texture of its own size has none
            *fields.at(i) = copy.texture.name();
        }
    }
    frame.formats = {.user_textures = frame.formats.user_textures,
                     .user_texture_sizes = frame.formats.user_texture_sizes};
    frame.layer = 0;
    frame.region = {};
    frame.pixel_scale *= static_cast<float>(side_);
    frame.canvas = {frame.canvas.size * side_, frame.canvas.offset * side_};
    frame.supersampling *= side_;
    return frame;
}

} // namespace inkpass::host
