#include "import/tessellation.hpp"

#include <GL/glu.h>
#include <glm/geometric.hpp>

#include <cmath>
#include <deque>
#include <memory>

namespace apps {
namespace {

struct Tessellation {
    std::vector<Ring> result;
    std::deque<glm::dvec3> points; ///< GLU holds their addresses.
};

bool is_convex_quad(const Ring& ring, glm::dvec3 normal) {
    const auto faces_up = [&](std::size_t corner) {
        return glm::dot(glm::cross(ring[corner] - ring[0], ring[corner + 1] - ring[0]), normal) > 0;
    };
    return ring.size() == 4 && faces_up(1) && faces_up(2);
}

} // namespace

glm::dvec3 ring_normal(const Ring& ring) {
    glm::dvec3 sum{};
    for (std::size_t corner = 2; corner < ring.size(); ++corner) {
        sum += glm::cross(ring[corner - 1] - ring[0], ring[corner] - ring[0]);
    }
    return sum;
}

void triangulate(std::span<const Ring> rings, Triangles& triangles) {
    const glm::dvec3 normal = rings.empty() ? glm::dvec3{} : ring_normal(rings[0]);
    if (!std::isnormal(glm::length(normal))) {
        return;
    }
    if (const Ring& ring = rings[0];
        rings.size() == 1 && (ring.size() == 3 || is_convex_quad(ring, normal))) {
        for (std::size_t corner = 2; corner < ring.size(); ++corner) {
            triangles.insert(triangles.end(), {ring[0], ring[corner - 1], ring[corner]});
        }
        return;
    }
    for (const Ring& corners : tessellate(rings, glm::normalize(normal), false)) {
        triangles.insert(triangles.end(), corners.begin(), corners.end());
    }
}

// GLU's sweep-line tessellator needs no OpenGL context.
std::vector<Ring> tessellate(std::span<const Ring> rings, glm::dvec3 normal, bool outlines) {
    const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> owner{gluNewTess(), gluDeleteTess};
    GLUtesselator* tessellator = owner.get();
    const auto listen = [&](GLenum event, auto* callback) {
        gluTessCallback(tessellator, event, reinterpret_cast<void (*)()>(callback));
    };
    listen(
        GLU_TESS_BEGIN_DATA, +[](GLenum, Tessellation* work) { work->result.emplace_back(); });
    listen(
        GLU_TESS_VERTEX_DATA,
        +[](glm::dvec3* point, Tessellation* work) { work->result.back().push_back(*point); });
    listen(
        GLU_TESS_EDGE_FLAG, +[](GLboolean) {}); // rules out fans and strips
    listen(
        GLU_TESS_COMBINE_DATA, +[](const double* place, void**, float*, void** made, Tessellation* work) {
            *made = &work->points.emplace_back(place[0], place[1], place[2]);
        });
    gluTessProperty(tessellator, GLU_TESS_BOUNDARY_ONLY, outlines ? GL_TRUE : GL_FALSE);
    gluTessNormal(tessellator, normal.x, normal.y, normal.z);
    Tessellation work;
    gluTessBeginPolygon(tessellator, &work);
    for (const Ring& ring : rings) {
        gluTessBeginContour(tessellator);
        for (const glm::dvec3 point : ring) {
            if (std::isfinite(glm::length(point))) {
                glm::dvec3& stored = work.points.emplace_back(point);
                gluTessVertex(tessellator, &stored.x, &stored);
            }
        }
        gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator);
    return std::move(work.result);
}

} // namespace apps
