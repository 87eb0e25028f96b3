#include "support/engine.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <random>

namespace test {
namespace {

constexpr const char* block_vertex = R"(#version 450
    struct Vertex { vec3 position; uint flags; vec3 normal; uint id; vec4 color; };
    layout(std430, binding = 0) readonly buffer Vertices { Vertex vertices[]; };
    layout(location = 0) uniform mat4 view;
    layout(location = 1) uniform mat4 projection;
    layout(location = 2) uniform bool glass;
    out vec3 world;
    out vec3 outward;
    flat out uvec2 flags_and_id;
    flat out vec4 tint;
    void main() {
        Vertex vertex = vertices[gl_VertexID];
        world = vertex.position;
        outward = vertex.normal;
        flags_and_id = uvec2(vertex.flags, vertex.id);
        tint = vertex.color;
        gl_Position = (tint.a < 1.0) == glass ? projection * (view * vec4(world, 1.0)) : vec4(2, 2, 2, 1);
        gl_Position.z = (vertex.flags & 4u) != 0u ? gl_Position.w : gl_Position.z;
    })";

constexpr const char* block_fragment = R"(#version 450
    layout(location = 3) uniform vec4 options; // two-sided, forgetful, bumpy, and the far plane of logarithmic depth
    layout(location = 4) uniform mat3 normal_matrix;
    in vec3 world;
    in vec3 outward;
    flat in uvec2 flags_and_id;
    flat in vec4 tint;
    layout(location = 0) out vec4 color;
    layout(location = 1) out vec4 normal;
    layout(location = 2) out uint object;
    layout(location = 3) out vec4 position;
    void main() {
        uint flags = flags_and_id.x;
        uint id = flags_and_id.y;
        vec3 unit = normalize(outward);
        float light = (flags & 1u) == 0u ? 0.3 + 0.1 * unit.y + 0.6 * max(dot(unit, vec3(0.6, 0.74, 0.3)), 0.0) : 1.0;
        light *= (flags & 2u) != 0u ? float(int(gl_FragCoord.x) / 4 & 1) : 1.0;
        color = vec4(tint.rgb * light, 1.0) * tint.a;
        float way = options.y > 0.0 && id % 3u == 0u ? 0.0 : options.x > 0.0 && id % 2u == 1u ? -1.0 : 1.0;
        normal = vec4(normal_matrix * normalize(unit + 0.3 * options.z * sin(5.0 * world.yzx)) * way, 0.0);
        object = id;
        position = vec4(world, id);
    )";

constexpr const char* own_depth = "gl_FragDepth = options.w > 0.0 ? log2(1.0 + 1.0 / gl_FragCoord.w) / "
                                  "log2(1.0 + options.w) : gl_FragCoord.z;";

GLuint link_block_program(bool writes_depth) {
    const std::string fragment = std::string{block_fragment} + (writes_depth ? own_depth : "") + "}";
    const GLuint program = glCreateProgram();
    for (const auto& [kind, text] :
         {std::pair{GL_VERTEX_SHADER, block_vertex}, {GL_FRAGMENT_SHADER, fragment.c_str()}}) {
        const GLuint shader = glCreateShader(kind);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    return program;
}

} // namespace

Model::Model(std::span<const Block> blocks) {
    constexpr std::array<glm::vec2, 6> corners{{{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}}};
    std::uint32_t id = 0;
    for (const Block& block : blocks) {
        ++id;
        const glm::mat3 roll{glm::rotate(glm::mat4{1.0F}, block.roll, {0, 0, 1})};
        const std::uint32_t flags =
            (block.lit ? 0U : 1U) | (block.striped ? 2U : 0U) | (block.at_far_plane ? 4U : 0U);
        for (int face = 0; face < (block.half_size.z == 0 ? 1 : 6); ++face) {
            const glm::mat3 axes{1.0F};
            const glm::vec3 outward = axes[(face + 2) % 3] * (face < 3 ? 1.0F : -1.0F);
            for (const glm::vec2 corner : corners) {
                const glm::vec3 place = outward + axes[face % 3] * corner.x + axes[(face + 1) % 3] * corner.y;
                vertices.push_back({block.center + roll * (place * block.half_size), flags, roll * outward,
                                    block.at_far_plane ? 0 : id, block.color});
            }
        }
    }
}

std::vector<Block> village() {
    std::vector<Block> blocks{{{0, -0.5F, 0}, {50, 0.5F, 50}}};
    for (int lot = 0; lot < 16; ++lot) {
        const auto height = static_cast<float>(2 + lot * 5 % 7);
        const glm::vec3 place = glm::vec3{lot % 4, 0, lot / 4} * 15.0F - glm::vec3{22.5F, 0, 22.5F};
        blocks.push_back({place + glm::vec3{0, height, 0}, {4.3F, height, 4.6F}});
    }
    return blocks;
}

std::vector<Block> facade(unsigned seed) {
    std::mt19937 random{seed};
    const auto between = [&](float low, float high) {
        return low + (high - low) * static_cast<float>(random() % 1000) / 999;
    };
    const glm::vec4 frame{0.45F, 0.3F, 0.2F, 1};
    std::vector<Block> blocks{{{0, 7, -4}, {12, 7, 4}}, {{0, -0.5F, 0}, {22, 0.5F, 14}}};
    for (int bay = 0; bay < 24; ++bay) {
        const glm::vec3 center =
            glm::vec3{bay % 6, bay / 6, 0} * glm::vec3{3.8F, 3.3F, 0} + glm::vec3{-9.5F, 2, 0};
        blocks.push_back({center, {between(0.6F, 1.1F), between(0.7F, 1), between(0.01F, 0.09F)}, frame});
        blocks.push_back({center, {between(0.008F, 0.03F), 0.68F, 0.14F}}); // a glazing bar
        if (random() % 3 == 0) {
            const float thickness = between(0.015F, 0.04F);
            for (int rail = 0; rail < 3; ++rail) {
                const float height = 0.3F * static_cast<float>(rail) - 1.2F;
                blocks.push_back({center + glm::vec3{0, height, 0.9F}, {1.6F, thickness, thickness}, frame});
            }
        }
    }
    const float pitch = between(0.14F, 0.22F);
    for (int rib = 0; static_cast<float>(rib) * pitch < 23.8F; ++rib) {
        blocks.push_back(
            {{static_cast<float>(rib) * pitch - 11.9F, 14.05F, -4}, {0.25F * pitch, 0.06F, 3.9F}});
    }
    return blocks;
}

glm::mat4 seen_from(glm::vec3 eye, glm::vec3 at) {
    return glm::lookAt(eye, at, glm::vec3{0, 1, 0});
}

glm::mat4 Conventions::lens(float near, float far, float degrees) const {
    return glm::perspective(glm::radians(degrees), static_cast<float>(size.x) / static_cast<float>(size.y),
                            near, far);
}

Engine::Engine(const Conventions& given, const Model& model) : conventions{given} {
    context();
    if (given.projection == glm::mat4{0.0F}) {
        conventions.projection = given.lens();
    }
    program_ = link_block_program(given.writes_depth || given.logarithmic_far > 0);
    glCreateVertexArrays(1, &vertex_array_);
    const std::array<GLenum, 5> formats{GL_RGBA16F, GL_RGBA16F, GL_R32UI, GL_RGBA32F, given.depth_format};
    const std::array<GLenum, 5> attachments{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2,
                                            GL_COLOR_ATTACHMENT3, GL_DEPTH_ATTACHMENT};
    has_glass_ =
        std::ranges::any_of(model.vertices, [](const EngineVertex& vertex) { return vertex.color.a < 1; });
    glCreateBuffers(1, &buffer_);
    for (Layer& layer : std::span{layers_}.first(has_glass_ ? 2 : 1)) {
        glCreateFramebuffers(1, &layer.framebuffer);
        glCreateTextures(given.samples > 0 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D, 5,
                         layer.textures.data());
        for (std::size_t i = 0; i < formats.size(); ++i) {
            if (given.samples > 0) {
                glTextureStorage2DMultisample(layer.textures.at(i), given.samples, formats.at(i),
                                              given.size.x, given.size.y, GL_TRUE);
            } else {
                glTextureStorage2D(layer.textures.at(i), 1, formats.at(i), given.size.x, given.size.y);
            }
            glNamedFramebufferTexture(layer.framebuffer, attachments.at(i), layer.textures.at(i), 0);
        }
        glNamedFramebufferDrawBuffers(layer.framebuffer, 4, attachments.data());
    }
    draw(model);
}

Engine::~Engine() {
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glDepthFunc(GL_LESS);
    for (const Layer& layer : layers_) {
        glDeleteFramebuffers(1, &layer.framebuffer);
        glDeleteTextures(5, layer.textures.data());
    }
    glDeleteVertexArrays(1, &vertex_array_);
    glDeleteBuffers(1, &buffer_);
    glDeleteProgram(program_);
}

void Engine::draw(const Model& model) {
    vertex_count_ = static_cast<GLsizei>(model.vertices.size());
    glNamedBufferData(buffer_, static_cast<GLsizeiptr>(std::span{model.vertices}.size_bytes()),
                      model.vertices.data(), GL_STATIC_DRAW);
    draw();
}

void Engine::draw() {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer_);
    glUseProgram(program_);
    glBindVertexArray(vertex_array_);
    glViewport(0, 0, conventions.size.x, conventions.size.y);
    glClipControl(conventions.upper_left ? GL_UPPER_LEFT : GL_LOWER_LEFT,
                  conventions.zero_to_one ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(conventions.reversed ? GL_GEQUAL : GL_LEQUAL);
    glUniformMatrix4fv(0, 1, GL_FALSE, &conventions.view[0][0]);
    glUniformMatrix4fv(1, 1, GL_FALSE, &conventions.projection[0][0]);
    const glm::mat3 normal_matrix =
        (conventions.world_normals ? glm::mat3{1.0F} : glm::mat3{conventions.view}) *
        conventions.normal_length;
    const glm::vec4 options{conventions.two_sided, conventions.forgets_normals, conventions.bumpy,
                            conventions.logarithmic_far};
    glUniform4fv(3, 1, &options.x);
    glUniformMatrix3fv(4, 1, GL_FALSE, &normal_matrix[0][0]);
    if (has_glass_) {
        draw_layer(layers_[1], true);
    }
    draw_layer(layers_[0], false);
    glDisable(GL_DEPTH_TEST);
    glUseProgram(0);
}

void Engine::draw_layer(const Layer& layer, bool glass) const {
    const glm::vec4 nothing{0.0F};
    const float far = conventions.reversed ? 0 : 1;
    glBindFramebuffer(GL_FRAMEBUFFER, layer.framebuffer);
    glClearBufferfv(GL_COLOR, 0, glass ? &nothing.x : &conventions.sky.x);
    glClearBufferfv(GL_COLOR, 1, &conventions.cleared_normal.x);
    glClearBufferuiv(GL_COLOR, 2, std::array<GLuint, 4>{}.data());
    glClearBufferfv(GL_COLOR, 3, &nothing.x);
    glClearBufferfv(GL_DEPTH, 0, &far);
    glUniform1i(2, glass ? 1 : 0);
    glDrawArrays(GL_TRIANGLES, 0, vertex_count_);
}

inkpass::Frame Engine::frame() const {
    const auto [color, normal, id, position, depth] = layers_[0].textures;
    const std::array<GLuint, 5>& glass = layers_[1].textures;
    using inkpass::DepthEncoding;
    return {.color = color,
            .depth = depth,
            .normal = normal,
            .object_id = id,
            .view = conventions.view,
            .projection = conventions.projection,
            .depth_encoding = conventions.logarithmic_far > 0 ? DepthEncoding::logarithmic
                              : conventions.zero_to_one       ? DepthEncoding::zero_to_one
                                                              : DepthEncoding::minus_one_to_one,
            .normal_space =
                conventions.world_normals ? inkpass::NormalSpace::world : inkpass::NormalSpace::view,
            .rows = conventions.upper_left ? inkpass::Rows::top_down : inkpass::Rows::bottom_up,
            .glass = {glass[0], glass[4], glass[1], glass[2]}};
}

inkpass::Frame Engine::depth_only() const {
    inkpass::Frame plain = frame();
    plain.normal = plain.object_id = plain.glass.normal = plain.glass.object_id = 0;
    return plain;
}

Picture Engine::positions() const {
    Picture picture{conventions.size, {}};
    glGetTextureImage(layers_[0].textures[3], 0, GL_RGBA, GL_FLOAT,
                      static_cast<GLsizei>(std::span{picture.pixels}.size_bytes()), picture.pixels.data());
    return picture;
}

double share_differing(const Picture& first, const Picture& second, float steps) {
    double count = 0;
    for (std::size_t i = 0; i < first.pixels.size(); ++i) {
        const glm::vec3 gap = glm::abs(first.pixels[i] - second.pixels.at(i));
        count += std::max({gap.r, gap.g, gap.b}) * 255 > steps + 0.01F ? 1 : 0;
    }
    return count / static_cast<double>(first.pixels.size());
}

} // namespace test
