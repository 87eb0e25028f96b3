// Shapes and textures that the showcases are made of.
#pragma once

#include "scene/mesh_builder.hpp"

#include <functional>

namespace apps {

/// A smooth grid of quads over the unit square of UVs. Its normal is d/du cross d/dv.
Mesh parametric_mesh(std::size_t material, glm::ivec2 quads,
                     const std::function<glm::vec3(glm::vec2 uv)>& point);

/// The unit vector at a longitude and latitude that are given as UVs.
glm::vec3 on_sphere(glm::vec2 uv);

/// One of `count` unit vectors that cover the sphere evenly.
glm::vec3 spread_on_sphere(int index, int count);

/// A box with boxes taken out of it, as one closed surface.
void carve_box(MeshBuilder& builder, std::size_t material, const Bounds& box,
               const std::vector<Bounds>& holes);

/// Adds a mesh as an object of its own, and returns that object's id.
std::uint32_t add_mesh_object(Scene& scene, const std::string& name, Mesh mesh, Instance instance = {});

/// Adds a square texture, and returns its index. `texel` gives stored values from 0 to 1.
std::size_t add_painted_texture(Scene& scene, int side, const std::function<glm::vec4(glm::vec2 uv)>& texel);

/// The same number from 0 to 1 for the same arguments, on every platform.
float scatter(int first, int second = 0);

/// Smooth noise from 0 to 1, with features about one unit wide and finer.
float fractal_noise(glm::vec2 place, int octaves);

} // namespace apps
