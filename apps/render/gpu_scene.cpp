#include "render/gpu_scene.hpp"

#include <inkpass/error.hpp>

#include <algorithm>
#include <bit>

namespace apps {

GlName create_texture(GLenum format, glm::ivec2 size, int levels) {
    const std::string described = "a texture of " + std::to_string(size.x) + "x" + std::to_string(size.y);
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > largest) {
        throw inkpass::Error{described + " is not possible: this driver takes 1 to " +
                             std::to_string(largest) + " a side"};
    }
    GLuint name = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &name);
    GlName texture{name, glDeleteTextures};
    glTextureStorage2D(name, levels, format, size.x, size.y);
    if (glGetError() == GL_OUT_OF_MEMORY) {
        throw inkpass::Error{"out of video memory for " + described + ": use a smaller size, or tiles"};
    }
    glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, levels > 1 ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST);
    glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, levels > 1 ? GL_LINEAR : GL_NEAREST);
    return texture;
}

GlName create_framebuffer() {
    GLuint name = 0;
    glCreateFramebuffers(1, &name);
    return {name, glDeleteFramebuffers};
}

GlName create_vertex_array() {
    GLuint name = 0;
    glCreateVertexArrays(1, &name);
    return {name, glDeleteVertexArrays};
}

GlName create_program(const char* vertex_source, const char* fragment_source) {
    GlName program{glCreateProgram(), [](GLsizei, const GLuint* name) { glDeleteProgram(*name); }};
    for (const auto& [type, source] :
         {std::pair{GL_VERTEX_SHADER, vertex_source}, {GL_FRAGMENT_SHADER, fragment_source}}) {
        const GLuint shader = glCreateShader(type);
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    return program;
}

GpuScene::GpuScene(const inkpass::Context& context, const Scene& scene) {
    for (const Mesh& mesh : scene.meshes) {
        const GLuint vertices = buffers_.emplace_back(create_buffer(mesh.vertices));
        const GLuint indices = buffers_.emplace_back(create_buffer(mesh.indices));
        const auto attribute = [&](std::size_t offset) {
            return inkpass::materials::Attribute{vertices, mesh.vertices.empty() ? 0 : offset,
                                                 sizeof(Vertex)};
        };
        const auto packed = [&](const auto& values) {
            return inkpass::materials::Attribute{
                values.empty() ? 0 : GLuint{buffers_.emplace_back(create_buffer(values))}};
        };
        meshes_.emplace_back(context, inkpass::materials::MeshView{
                                          .vertex_count = mesh.vertices.size(),
                                          .position = attribute(offsetof(Vertex, position)),
                                          .normal = attribute(offsetof(Vertex, normal)),
                                          .uv = mesh.has_uvs ? attribute(offsetof(Vertex, uv))
                                                             : inkpass::materials::Attribute{},
                                          .light_uv = packed(mesh.light_uvs),
                                          .color = packed(mesh.colors),
                                          .indices = {.buffer = indices, .count = mesh.indices.size()}});
    }
    for (const Material& material : scene.materials) {
        for (const auto& index : {material.color_map, material.emissive_map, material.light_map}) {
            upload_map(scene, index, true);
        }
        for (const auto& index :
             {material.normal_map, material.metallic_roughness_map, material.occlusion_map}) {
            upload_map(scene, index, false);
        }
    }
    upload_map(scene, scene.environment.height_map, false);
}

void GpuScene::upload_map(const Scene& scene, std::optional<std::size_t> index, bool colors) {
    if (!index || maps_.contains({*index, colors})) {
        return;
    }
    const auto& [size, pixels, wrap, nearest] = scene.textures.at(*index);
    const auto levels = static_cast<int>(std::bit_width(static_cast<unsigned>(std::max(size.x, size.y))));
    GlName texture = create_texture(colors ? GL_SRGB8_ALPHA8 : GL_RGBA8, size, levels);
    glTextureSubImage2D(texture, 0, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    glGenerateTextureMipmap(texture);
    constexpr std::array wraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glTextureParameteri(texture, GL_TEXTURE_WRAP_S, wraps.at(static_cast<std::size_t>(wrap[0])));
    glTextureParameteri(texture, GL_TEXTURE_WRAP_T, wraps.at(static_cast<std::size_t>(wrap[1])));
    glTextureParameteri(texture, GL_TEXTURE_MAG_FILTER, nearest ? GL_NEAREST : GL_LINEAR);
    maps_[{*index, colors}] = std::move(texture);
}

GLuint GpuScene::map(std::optional<std::size_t> index, bool colors) const {
    return index ? GLuint{maps_.at({*index, colors})} : 0;
}

} // namespace apps
