#include "import/models/ifc/sweep.hpp"

#include "import/models/ifc/curves.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace apps::ifc {
namespace {

/// The profile on the plane that halves a corner, as it arrives along one direction and leaves along the
/// other.
std::vector<Ring> mitre(std::vector<Ring> rings, glm::dvec3 corner, glm::dvec3 in, glm::dvec3 out,
                        glm::dvec3 guide) {
    constexpr double sharpest = 0.05;
    const glm::dvec3 y = glm::normalize(glm::cross(in, guide));
    const glm::dvec3 x = glm::cross(y, in);
    for (Ring& ring : rings) {
        for (glm::dvec3& point : ring) {
            const glm::dvec3 offset = point.x * x + point.y * y;
            point = corner + offset - in * glm::dot(offset, out) / std::max(1 + glm::dot(in, out), sharpest);
        }
    }
    return rings;
}

/// `guide` is where the profile's x points: everywhere if it `is_upright`, and else at the start.
Triangles sweep(std::vector<Ring> profile, const Ring& path, glm::dvec3 guide, bool is_upright) {
    for (Ring& ring : profile) {
        if ((ring_normal(ring).z > 0) != (&ring == &profile.front())) {
            std::ranges::reverse(ring);
        }
    }
    if (path.size() < 2) {
        return {};
    }
    const std::size_t segments = path.size() - 1;
    const bool is_closed = is_upright && glm::distance(path.front(), path.back()) < 1e-5;
    const auto along = [&](std::size_t segment) { return glm::normalize(path[segment + 1] - path[segment]); };
    const std::vector<Ring> first =
        mitre(profile, path[0], along(is_closed ? segments - 1 : 0), along(0), guide);
    std::vector<Ring> last = first;
    Triangles triangles;
    for (std::size_t segment = 0; segment < segments; ++segment) {
        const std::vector<Ring> next = is_closed && segment + 1 == segments
                                           ? first
                                           : mitre(profile, path[segment + 1], along(segment),
                                                   along(std::min(segment + 1, segments - 1)), guide);
        for (std::size_t ring = 0; ring < next.size(); ++ring) {
            for (std::size_t from = 0; from < next[ring].size(); ++from) {
                const std::size_t to = (from + 1) % next[ring].size();
                triangles.insert(triangles.end(), {last[ring][from], last[ring][to], next[ring][to],
                                                   last[ring][from], next[ring][to], next[ring][from]});
            }
        }
        last = next;
        if (!is_upright && segment + 1 < segments) { // turns with the path, and so never twists
            const glm::dvec3 halfway = along(segment) + along(segment + 1);
            guide -= halfway * 2.0 * glm::dot(guide, along(segment + 1)) /
                     std::max(glm::dot(halfway, halfway), 1e-9);
        }
    }
    if (!is_closed) {
        Triangles start;
        triangulate(first, start);
        triangles.insert(triangles.end(), start.rbegin(), start.rend());
        triangulate(last, triangles);
    }
    return triangles;
}

} // namespace

bool is_guided_sweep(Value solid) {
    return solid.type() == "IFCFIXEDREFERENCESWEPTAREASOLID" ||
           (solid.type() == "IFCSURFACECURVESWEPTAREASOLID" && solid[5].type() == "IFCPLANE");
}

Triangles guided_sweep(Value solid, std::vector<Ring> profile, const Units& units) {
    const glm::dmat4 frame = matrix_of(solid[1]);
    const glm::dvec3 guide =
        glm::dmat3{frame} * (solid[5].type() == "IFCPLANE" ? glm::dvec3{matrix_of(solid[5][0])[2]}
                                                           : direction_of(solid[5], {0, 0, 1}));
    Ring path = flatten_curve(solid[2], units);
    for (glm::dvec3& point : path) {
        point = glm::dvec3{frame * glm::dvec4{point, 1}} * units.metres;
    }
    return sweep(std::move(profile), path, guide, true);
}

Triangles swept_disk(Value solid, const Units& units) {
    Ring path = flatten_curve(solid[0], units);
    std::ranges::for_each(path, [&](glm::dvec3& point) { point *= units.metres; });
    if (path.size() < 2) {
        return {};
    }
    std::vector<Ring> profile;
    for (const double radius : {solid[1].number() * units.metres, solid[2].number() * units.metres}) {
        const int sides = radius > 0 ? sides_of_circle(radius) : 0;
        Ring& ring = profile.emplace_back();
        for (int side = 0; side < sides; ++side) {
            const double angle = 2 * std::numbers::pi * side / sides;
            ring.emplace_back(radius * std::cos(angle), radius * std::sin(angle), 0);
        }
    }
    std::erase_if(profile, [](const Ring& ring) { return ring.empty(); });
    const glm::dvec3 start = glm::normalize(path[1] - path[0]);
    const glm::dvec3 across =
        glm::cross(start, std::abs(start.z) < 0.9 ? glm::dvec3{0, 0, 1} : glm::dvec3{1, 0, 0});
    return sweep(std::move(profile), path, glm::normalize(across), false);
}

} // namespace apps::ifc
