#pragma once

#include "render/gl_name.hpp"
#include "scene/scene.hpp"

#include <inkpass/materials/mesh.hpp>

#include <map>

namespace apps {

/// Throws if the driver cannot hold it.
GlName create_texture(GLenum format, glm::ivec2 size, int levels = 1);
GlName create_framebuffer();
GlName create_vertex_array();
GlName create_program(const char* vertex_source, const char* fragment_source);

template <class Element>
GlName create_buffer(const std::vector<Element>& elements) {
    GLuint name = 0;
    glCreateBuffers(1, &name);
    glNamedBufferData(name, static_cast<GLsizeiptr>(elements.size() * sizeof(Element)), elements.data(),
                      GL_STATIC_DRAW);
    return {name, glDeleteBuffers};
}

/// A scene's buffers and textures, as a host engine would hold them.
class GpuScene {
public:
    GpuScene(const inkpass::Context& context, const Scene& scene);

    [[nodiscard]] const inkpass::materials::Mesh& mesh(std::size_t index) const { return meshes_.at(index); }

    /// 0 for no index. A texture that holds colours is decoded from sRGB.
    [[nodiscard]] GLuint map(std::optional<std::size_t> index, bool colors) const;

private:
    void upload_map(const Scene& scene, std::optional<std::size_t> index, bool colors);

    std::vector<GlName> buffers_;
    std::vector<inkpass::materials::Mesh> meshes_;
    std::map<std::pair<std::size_t, bool>, GlName> maps_;
};

} // namespace apps
