// Polygons in space, cut into triangles.
#pragma once

#include <glm/vec3.hpp>

#include <span>
#include <vector>

namespace apps {

using Ring = std::vector<glm::dvec3>;

/// Three corners for each triangle.
using Triangles = std::vector<glm::dvec3>;

/// Along the normal of a ring, and twice as long as its area (Newell's method).
glm::dvec3 ring_normal(const Ring& ring);

/// Adds what lies within an odd number of the rings, wound as the first one is.
void triangulate(std::span<const Ring> rings, Triangles& triangles);

/// The same area as seen along a normal: its outlines, or else its triangles' corners as one long ring.
std::vector<Ring> tessellate(std::span<const Ring> rings, glm::dvec3 normal, bool outlines);

} // namespace apps
