#pragma once

#include "scene/scene.hpp"

#include <initializer_list>
#include <map>
#include <span>

namespace apps {

/// Moves to a position after turning about the vertical by an angle in radians.
glm::mat4 placed_at(glm::vec3 position, float turn = 0.0F);

/// Collects the faces of one generated object, as one mesh for each material.
/// Faces wind counter-clockwise, seen from outside.
class MeshBuilder {
public:
    /// Applies a rigid transform to all that is added while it lives.
    class Placement {
    public:
        Placement(MeshBuilder& builder, const glm::mat4& transform);
        Placement(const Placement&) = delete;
        Placement& operator=(const Placement&) = delete;
        ~Placement() { builder_.transform_ = before_; }

    private:
        MeshBuilder& builder_;
        glm::mat4 before_;
    };

    [[nodiscard]] Placement place(glm::vec3 position, float turn = 0.0F) {
        return {*this, placed_at(position, turn)};
    }

    /// A flat, convex polygon. One without area is left out.
    void face(std::size_t material, std::span<const glm::vec3> corners);
    void face(std::size_t material, std::initializer_list<glm::vec3> corners);

    void box(std::size_t material, glm::vec3 low, glm::vec3 high);

    /// Sweeps a convex outline in x and y, counter-clockwise, from `back` to `front` along z.
    void prism(std::size_t material, std::span<const glm::vec2> outline, float back, float front);
    void prism(std::size_t material, std::initializer_list<glm::vec2> outline, float back, float front);

    /// Turns a profile of (radius, height), from the bottom up, about the vertical. With up to eight sides
    /// it has flat faces, and the radius reaches their middles; with more it is round.
    void lathe(std::size_t material, std::span<const glm::vec2> profile, int sides);
    void lathe(std::size_t material, std::initializer_list<glm::vec2> profile, int sides);

    void sphere(std::size_t material, glm::vec3 center, glm::vec2 radii, int sides);

    /// Moves the meshes into the scene and returns their indices. The builder is empty again.
    std::vector<std::size_t> finish_meshes(Scene& scene);

    /// The same, and places them once, as `instance` says.
    void finish(Scene& scene, Instance instance);

private:
    Mesh& mesh_of(std::size_t material);
    void add_ring(Mesh& mesh, glm::vec2 point, glm::vec2 normal, int sides) const;
    void round_lathe(std::size_t material, std::span<const glm::vec2> profile, int sides);

    glm::mat4 transform_{1.0F};
    std::map<std::size_t, Mesh> meshes_;
};

} // namespace apps
