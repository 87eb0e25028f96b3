#include "import/cities/polygon.hpp"

#include "import/tessellation.hpp"

#include <algorithm>

namespace apps::maps {
namespace {

/// The outlines of an area, or else its triangles as one long path.
std::vector<Path> tessellate_flat(const std::vector<Path>& paths, bool outlines) {
    std::vector<Ring> rings;
    for (const Path& path : paths) {
        Ring& ring = rings.emplace_back();
        std::ranges::for_each(path, [&](glm::dvec2 point) { ring.emplace_back(point, 0.0); });
    }
    std::vector<Path> result;
    for (const Ring& ring : tessellate(rings, {0, 0, 1}, outlines)) {
        Path& path = result.emplace_back();
        std::ranges::for_each(ring, [&](glm::dvec3 point) { path.emplace_back(point); });
    }
    return result;
}

/// Drops the points that lie in line with their neighbours, or on them, or at the tip of a spike.
Path without_idle_points(const Path& ring) {
    constexpr double tolerance = 0.005;
    Path kept;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const glm::dvec2 before = kept.empty() ? ring.back() : kept.back();
        const glm::dvec2 after =
            index + 1 < ring.size() || kept.empty() ? ring[(index + 1) % ring.size()] : kept.front();
        if (std::abs(cross(after - before, ring[index] - before)) >
            tolerance * glm::distance(before, after)) {
            kept.push_back(ring[index]);
        }
    }
    return kept;
}

} // namespace

Polygon Polygon::from_rings(const std::vector<Path>& any_rings) {
    Polygon polygon;
    for (const Path& outline : tessellate_flat(any_rings, true)) {
        if (Path ring = without_idle_points(outline); ring.size() >= 3) {
            polygon.rings.push_back(std::move(ring));
        }
    }
    return polygon;
}

double Polygon::area() const {
    double sum = 0;
    for (const Path& ring : rings) {
        sum += signed_area(ring);
    }
    return sum;
}

bool Polygon::contains(glm::dvec2 point) const {
    bool inside = false;
    for (const Path& ring : rings) {
        for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
            if ((from.y > point.y) != (to.y > point.y) &&
                (cross(to - from, point - from) > 0) == (to.y > from.y)) {
                inside = !inside;
            }
        });
    }
    return inside;
}

std::vector<Path> Polygon::triangles() const {
    std::vector<Path> result;
    for (const Path& corners : tessellate_flat(rings, false)) {
        for (std::size_t first = 0; first + 2 < corners.size(); first += 3) {
            result.push_back({corners[first], corners[first + 1], corners[first + 2]});
        }
    }
    return result;
}

Polygon Polygon::inset(double distance) const {
    Polygon moved = *this;
    for (Path& ring : moved.rings) {
        const Path velocities = corner_velocities(ring);
        for (std::size_t corner = 0; corner < ring.size(); ++corner) {
            ring[corner] += distance * velocities[corner];
        }
    }
    return moved;
}

Path corner_velocities(const Path& ring) {
    constexpr double sharpest = 0.05;
    Path velocities;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const glm::dvec2 in =
            left_of(glm::normalize(ring[index] - ring[(index + ring.size() - 1) % ring.size()]));
        const glm::dvec2 out = left_of(glm::normalize(ring[(index + 1) % ring.size()] - ring[index]));
        velocities.push_back((in + out) / std::max(1 + glm::dot(in, out), sharpest));
    }
    return velocities;
}

double signed_area(const Path& ring) {
    double twice = 0;
    for_each_edge(ring,
                  [&](glm::dvec2 from, glm::dvec2 to) { twice += cross(from - ring[0], to - ring[0]); });
    return twice / 2;
}

glm::dvec2 centroid(const Path& ring) {
    glm::dvec2 moment{};
    for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
        moment += (from + to - 2.0 * ring[0]) * cross(from - ring[0], to - ring[0]);
    });
    const double area = signed_area(ring);
    return area == 0 ? ring[0] : ring[0] + moment / (6 * area);
}

std::vector<glm::vec3> lifted(const Path& ring, double height) {
    std::vector<glm::vec3> corners;
    corners.reserve(ring.size());
    for (const glm::dvec2 point : ring) {
        corners.push_back(lifted(point, height));
    }
    return corners;
}

} // namespace apps::maps
