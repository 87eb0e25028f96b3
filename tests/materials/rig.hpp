// A small host for the tests of materials and imposters: its buffers, its framebuffer and its cameras.
#pragma once

#include "support/gpu.hpp"

#include "render/gpu_scene.hpp"

#include <inkpass/materials.hpp>

#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace rig {

using namespace inkpass::materials;

/// Indexed triangles in buffers of the test's own.
class Model {
public:
    explicit Model(const apps::Mesh& source);
    operator const Mesh&() const { return mesh_; }
    [[nodiscard]] MeshView view() const { return mesh_.view(); }

private:
    apps::GlName vertices_;
    apps::GlName indices_;
    Mesh mesh_;
};

/// With split vertices, as flat shading needs.
apps::Mesh box(glm::vec3 low = glm::vec3{-1.0F}, glm::vec3 high = glm::vec3{1.0F});
apps::Mesh sphere(int quads = 48);

/// A square about the origin that faces +Y, with v along -Z.
apps::Mesh square(float half, int quads = 1);

/// Colour, normal, id and depth.
class Target {
public:
    explicit Target(glm::ivec2 pixels = {96, 96}, GLenum color_format = GL_RGBA32F);

    void clear(glm::vec4 background = glm::vec4{0.0F}, float far_depth = 1.0F) const;

    [[nodiscard]] SceneView perspective(glm::vec3 eye, glm::vec3 at = {}, float degrees = 40.0F) const;
    [[nodiscard]] SceneView parallel(glm::vec3 eye, glm::vec3 at, float half_height) const;

    /// From above, with +X to the right and -Z up.
    [[nodiscard]] SceneView plan(float half_height) const { return parallel({0, 20, 0}, {}, half_height); }

    /// Clears, draws, and reads the colour.
    test::Picture draw(const SceneView& view, const Lighting& lighting,
                       const std::function<void(DrawScope&)>& draws) const;
    test::Picture draw(const SceneView& view, const Lighting& lighting, const Mesh& mesh,
                       const Material& material, const Deformation& deformation = {}) const;

    glm::ivec2 size;
    test::Texture color;
    test::Texture normal;
    test::Texture ids;
    test::Texture depth;
    apps::GlName framebuffer;
};

Renderer& renderer();

/// Where a point appears, in pixels.
glm::vec2 pixel_of(const SceneView& view, glm::vec3 point);

/// The point that a pixel's centre shows at a window depth.
glm::vec3 point_at(const SceneView& view, int x, int y, float depth);

/// The pixel in which a point appears.
glm::vec4 seen_at(const test::Picture& picture, const SceneView& view, glm::vec3 point);

/// Only these lights, and no ambient light.
Lighting only(std::span<const Light> lights);

/// Ambient light of 1 from all sides, which shows a matte colour as it is.
inline const Lighting even_light{.sky = {1, 1, 1}, .ground = {1, 1, 1}};
inline const Lambert white{.base = {.color = {1, 1, 1}}};

/// The number of pixels for which `holds` is true.
int count_pixels(const test::Picture& picture, const std::function<bool(glm::vec4)>& holds);

} // namespace rig
