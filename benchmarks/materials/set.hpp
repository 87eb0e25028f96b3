// What the benchmarks of materials and imposters draw on.
#pragma once

#include "harness/harness.hpp"

#include "render/gpu_scene.hpp"
#include "render/scene_buffers.hpp"

#include <inkpass/materials.hpp>

#include <glm/gtc/matrix_transform.hpp>

namespace bench {

/// A target with colour, depth, normal and id, and a sun.
struct Set {
    /// Clears the target, and returns the view into it.
    inkpass::materials::SceneView begin(const apps::Viewpoint& viewpoint, glm::ivec2 size = full_hd) {
        buffers.prepare(size, viewpoint, inkpass::Color{0, 0, 0, 0}, false);
        return {.framebuffer = buffers.framebuffer(),
                .viewport = {0, 0, size},
                .view = viewpoint.view,
                .projection = viewpoint.projection};
    }

    [[nodiscard]] inkpass::materials::Lighting sunlight() const { return {.lights = {&sun, 1}}; }

    inkpass::materials::Renderer renderer{context()};
    apps::SceneBuffers buffers;
    inkpass::materials::Light sun{.direction = {0.48F, -0.66F, -0.58F}, .intensity = 0.9F};
};

inline apps::Viewpoint looking(glm::vec3 eye, glm::vec3 at, float degrees, float aspect = 16.0F / 9) {
    const float distance = glm::distance(eye, at);
    return {apps::Camera{eye, at}.view(),
            glm::perspective(glm::radians(degrees), aspect, 0.05F * distance, 4 * distance)};
}

/// One mesh in buffers of its own.
inline apps::GpuScene upload(const apps::Mesh& mesh) {
    return {context(), apps::Scene{.meshes = {mesh}}};
}

} // namespace bench
