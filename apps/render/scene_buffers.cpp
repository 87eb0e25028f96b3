#include "render/scene_buffers.hpp"

#include "render/gpu_scene.hpp"

#include <glm/glm.hpp>

#include <array>

namespace apps {
namespace {

constexpr std::array<GLenum, 3> color_attachments{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1,
                                                  GL_COLOR_ATTACHMENT2};

constexpr const char* sky_vertex_source = R"(#version 450 core
uniform mat4 from_clip;
uniform mat3 to_world;
out vec3 ray;
void main() {
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.0, 1.0);
    bool parallel = from_clip[2].w == 0.0;
    ray = to_world * (parallel ? vec3(0.0, 0.0, -1.0) : (from_clip * gl_Position).xyz);
})";

constexpr const char* sky_fragment_source = R"(#version 450 core
const vec3 horizon = vec3(0.88, 0.91, 0.94);
const vec3 zenith = vec3(0.27, 0.48, 0.84);
in vec3 ray;
layout(location = 0) out vec4 color;
void main() {
    float depth_of_air = 1.0 - max(normalize(ray).y, 0.0);
    color = vec4(mix(zenith, horizon, depth_of_air * depth_of_air * depth_of_air), 1.0);
})";

} // namespace

LayerBuffers::LayerBuffers() : framebuffer_{create_framebuffer()} {
    glNamedFramebufferDrawBuffers(framebuffer_, color_attachments.size(), color_attachments.data());
}

void LayerBuffers::resize(glm::ivec2 size) {
    if (size == size_) {
        return;
    }
    size_ = glm::ivec2{-1};
    const auto attach = [&](GlName& texture, GLenum format, GLenum attachment) {
        texture = create_texture(format, size);
        glNamedFramebufferTexture(framebuffer_, attachment, texture, 0);
    };
    attach(color_, GL_RGBA16F, GL_COLOR_ATTACHMENT0);
    attach(normal_, GL_RGBA16F, GL_COLOR_ATTACHMENT1);
    attach(object_id_, GL_R32UI, GL_COLOR_ATTACHMENT2);
    attach(depth_, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT);
    size_ = size;
}

SceneBuffers::SceneBuffers()
    : sky_program_{create_program(sky_vertex_source, sky_fragment_source)}, no_vertices_{
                                                                                create_vertex_array()} {}

Rendering SceneBuffers::textures() const {
    const auto [color, depth, normal, object_id] = opaque_.textures();
    return {color, depth, normal, object_id, glass_ ? glass_->textures() : inkpass::GlassLayer{}};
}

void SceneBuffers::prepare(glm::ivec2 size, const Viewpoint& viewpoint,
                           std::optional<inkpass::Color> background, bool with_glass) {
    opaque_.resize(size);
    if (with_glass) {
        (glass_ ? *glass_ : glass_.emplace()).resize(size);
    } else {
        glass_.reset();
    }
    // Bound, because several drivers mishandle the clearing of a named framebuffer.
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer());
    if (!background) {
        glDrawBuffer(GL_COLOR_ATTACHMENT0);
        draw_sky(size, viewpoint);
    }
    glDrawBuffers(color_attachments.size(), color_attachments.data());
    if (background) {
        const glm::vec4 color = glm::vec4{glm::vec3{background->linear()}, 1.0F} * background->a;
        glClearBufferfv(GL_COLOR, 0, &color[0]);
    }
    glClearBufferfv(GL_COLOR, 1, std::array<GLfloat, 4>{}.data());
    glClearBufferuiv(GL_COLOR, 2, std::array<GLuint, 4>{}.data());
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0F, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

void SceneBuffers::draw_sky(glm::ivec2 size, const Viewpoint& viewpoint) const {
    const glm::mat4 from_clip = glm::inverse(viewpoint.projection);
    const glm::mat3 to_world{glm::inverse(viewpoint.view)};
    glViewport(0, 0, size.x, size.y);
    glUseProgram(sky_program_);
    glUniformMatrix4fv(glGetUniformLocation(sky_program_, "from_clip"), 1, GL_FALSE, &from_clip[0][0]);
    glUniformMatrix3fv(glGetUniformLocation(sky_program_, "to_world"), 1, GL_FALSE, &to_world[0][0]);
    glBindVertexArray(no_vertices_);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindVertexArray(0);
    glUseProgram(0);
}

} // namespace apps
