#include "import/cities/polygon.hpp"

#include <GL/glu.h>

#include <deque>
#include <memory>

namespace apps::maps {
namespace {

/// Runs GLU's sweep-line tessellator, which needs no OpenGL context.
class Tessellation {
public:
    /// Gives the outlines of the area, or else its triangles as one long path.
    Tessellation(const std::vector<Path>& rings, bool outlines) {
        const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> owner{gluNewTess(), gluDeleteTess};
        GLUtesselator* tessellator = owner.get();
        const auto listen = [&](GLenum event, auto* callback) {
            gluTessCallback(tessellator, event, reinterpret_cast<void (*)()>(callback));
        };
        listen(
            GLU_TESS_BEGIN_DATA, +[](GLenum, Tessellation* self) { self->paths.emplace_back(); });
        listen(
            GLU_TESS_VERTEX_DATA,
            +[](glm::dvec3* point, Tessellation* self) { self->paths.back().emplace_back(*point); });
        listen(
            GLU_TESS_EDGE_FLAG, +[](GLboolean) {}); // rules out fans and strips
        listen(
            GLU_TESS_COMBINE_DATA, +[](const double* place, void**, float*, void** made, Tessellation* self) {
                *made = &self->points_.emplace_back(place[0], place[1], 0.0);
            });
        gluTessProperty(tessellator, GLU_TESS_BOUNDARY_ONLY, outlines ? GL_TRUE : GL_FALSE);
        gluTessNormal(tessellator, 0, 0, 1);
        gluTessBeginPolygon(tessellator, this);
        for (const Path& ring : rings) {
            gluTessBeginContour(tessellator);
            for (const glm::dvec2 point : ring) {
                glm::dvec3& stored = points_.emplace_back(point, 0.0);
                gluTessVertex(tessellator, &stored.x, &stored);
            }
            gluTessEndContour(tessellator);
        }
        gluTessEndPolygon(tessellator);
    }

    std::vector<Path> paths;

private:
    std::deque<glm::dvec3> points_; ///< GLU holds their addresses.
};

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
    for (const Path& outline : Tessellation{any_rings, true}.paths) {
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
    for (const Path& corners : Tessellation{rings, false}.paths) {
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
