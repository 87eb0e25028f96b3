// Plane geometry in metres: x is east and y is north.
#pragma once

#include "import/cities/features.hpp"

#include <glm/geometric.hpp>

namespace apps::maps {

/// Rings that do not cross, each with the inside on its left: outlines run counter-clockwise, and holes
/// clockwise.
struct Polygon {
    std::vector<Path> rings;

    /// What lies within an odd number of the rings, which may run either way, repeat points and cross.
    static Polygon from_rings(const std::vector<Path>& any_rings);

    [[nodiscard]] double area() const;
    [[nodiscard]] bool contains(glm::dvec2 point) const;

    /// With every edge moved inwards, by less than would make one vanish.
    [[nodiscard]] Polygon inset(double distance) const;

    /// Each of three points, counter-clockwise.
    [[nodiscard]] std::vector<Path> triangles() const;
};

inline double cross(glm::dvec2 first, glm::dvec2 second) {
    return first.x * second.y - first.y * second.x;
}

inline glm::dvec2 left_of(glm::dvec2 direction) {
    return {-direction.y, direction.x};
}

/// Positive for a ring that runs counter-clockwise.
double signed_area(const Path& ring);
glm::dvec2 centroid(const Path& ring);

/// How each corner moves while both of its edges move inwards at unit speed.
Path corner_velocities(const Path& ring);

/// Calls `visit(from, to)` for each edge of a ring.
template <typename Visit>
void for_each_edge(const Path& ring, Visit visit) {
    for (std::size_t index = 0; index < ring.size(); ++index) {
        visit(ring[index], ring[(index + 1) % ring.size()]);
    }
}

/// The scene's point at this height above a point of the map.
inline glm::vec3 lifted(glm::dvec2 point, double height) {
    return {point.x, height, -point.y};
}

std::vector<glm::vec3> lifted(const Path& ring, double height);

} // namespace apps::maps
