#include "graph/projection.hpp"

#include "io/fail.hpp"

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include <cmath>

namespace inkpass::graph {
namespace {

bool is_affine(const glm::dmat4& matrix) {
    const double slack = 1e-4 * std::abs(matrix[3][3]); // a view may have been inverted in floats
    return std::abs(matrix[0][3]) + std::abs(matrix[1][3]) + std::abs(matrix[2][3]) < slack;
}

/// Whether it keeps angles, as a view does and a projection hardly ever.
bool is_conformal(const glm::dmat3& matrix) {
    const glm::dmat3 squared = glm::transpose(matrix) * matrix;
    const glm::dmat3 rest = squared / squared[0][0] - glm::dmat3{1.0};
    return glm::length(rest[0]) + glm::length(rest[1]) + glm::length(rest[2]) < 1e-3;
}

bool is_diagonal(const glm::dmat3& matrix) {
    return matrix[0][1] == 0 && matrix[0][2] == 0 && matrix[1][0] == 0 && matrix[1][2] == 0 &&
           matrix[2][0] == 0 && matrix[2][1] == 0;
}

void require_invertible(const glm::dmat4& matrix, std::string_view name) {
    const double determinant = glm::determinant(matrix);
    if (!std::isfinite(determinant) || determinant == 0) {
        fail("the frame's {} matrix is singular or not finite: pass the one that the scene was drawn with",
             name);
    }
}

void check_roles(const glm::dmat4& view, const glm::dmat4& projection) {
    const bool view_projects = !is_affine(view) || (is_diagonal(view) && !is_conformal(view));
    const bool projection_views = is_affine(projection) && is_conformal(projection);
    const bool view_transposed = !is_affine(view) && is_affine(glm::transpose(view));
    if (view_projects && projection_views && !view_transposed) {
        fail("the frame's view and projection matrices are the wrong way round: swap them");
    }
    if (view_transposed) {
        fail("the frame's view matrix is transposed: its translation belongs in the last column");
    }
    if (!is_affine(view)) {
        fail("the frame's view matrix has a perspective in it: pass the camera's place as the view, and its "
             "lens as the projection, and check that they are not the wrong way round");
    }
    // Clip w is plus or minus view z, and here that 1 stands where the near plane's term belongs.
    if (projection[3][3] == 0 && std::abs(projection[3][2]) == 1 && std::abs(projection[2][3]) != 1) {
        fail("the frame's projection matrix is transposed: pass it by columns, as OpenGL takes it");
    }
}

/// Handedness as far as an orthographic projection shows it. Reversed depth is only of use from 0 to 1.
Handedness handedness_by_volume(const glm::dmat4& p, DepthEncoding encoding) {
    const bool zero_to_one = encoding == DepthEncoding::zero_to_one;
    const double first = ((zero_to_one ? 0 : -p[3][3]) - p[3][2]) / p[2][2];
    const double second = (p[3][3] - p[3][2]) / p[2][2];
    const double off_center = (first + second) / std::abs(second - first); // 1: it starts at the eye
    const bool wholly_ahead = off_center > 0.99;
    if (p[2][2] > 0 ? off_center > 0.5 : wholly_ahead && zero_to_one) {
        return Handedness::left;
    }
    return off_center < -0.5 ? Handedness::right : Handedness::automatic;
}

glm::dvec3 unit(glm::dvec3 vector) {
    return vector / glm::length(vector); // exact for a vector along an axis
}

/// The direction from the scene toward the camera. `rows` is the transposed projection.
glm::dvec3 backward_axis(const glm::dmat4& rows, const Frame& frame) {
    if (glm::dvec3{rows[3]} != glm::dvec3{0}) {
        return -unit(rows[3]);
    }
    const glm::dvec3 across = glm::cross(glm::dvec3{rows[0]}, glm::dvec3{rows[1]});
    const bool along_z = (rows[2].x == 0 && rows[2].y == 0) || (across.x == 0 && across.y == 0);
    const Handedness handedness = frame.handedness == Handedness::automatic && along_z
                                      ? handedness_by_volume(glm::transpose(rows), frame.depth_encoding)
                                      : frame.handedness;
    return (along_z ? glm::dvec3{0, 0, 1} : unit(across)) * (handedness == Handedness::left ? -1.0 : 1.0);
}

} // namespace

bool hides_handedness(const glm::mat4& projection, DepthEncoding encoding) {
    return is_affine(projection) && projection[2][2] != 0 &&
           handedness_by_volume(projection, encoding) == Handedness::automatic;
}

StandardCamera standard_camera(const Frame& frame) {
    const glm::dmat4 view{frame.view};
    require_invertible(view, "view");
    if (frame.projection == glm::mat4{0.0F}) {
        return {.view = view};
    }
    require_invertible(frame.projection, "projection");
    check_roles(view, frame.projection);

    glm::dmat4 rows = glm::transpose(glm::dmat4{frame.projection});
    if (frame.rows == Rows::top_down && rows[1].y < 0) {
        rows[1] = -rows[1]; // the host turned its rows over in the projection, and reading turns them back
    }
    const auto without = [](glm::dvec3 vector, glm::dvec3 axis) {
        return vector - axis * glm::dot(vector, axis);
    };
    const glm::dvec3 back = backward_axis(rows, frame);
    const glm::dvec3 up = unit(without(rows[1], back));
    const glm::dvec3 right = unit(without(without(rows[0], back), up));
    const glm::dmat3 turn = glm::transpose(glm::dmat3{right, up, back});

    glm::dmat4 to_standard{turn};
    if (glm::dvec3{rows[3]} != glm::dvec3{0}) {
        // The eye is the one point whose clip x, y and w are all zero.
        const glm::dmat3 planes = glm::transpose(glm::dmat3{rows[0], rows[1], rows[3]});
        to_standard[3] = {turn * glm::inverse(planes) * glm::dvec3{rows[0].w, rows[1].w, rows[3].w}, 1};
    }
    const glm::dmat4 projection = glm::transpose(rows) * glm::inverse(to_standard);
    require_invertible(projection, "projection");
    return {to_standard * view, projection, turn};
}

} // namespace inkpass::graph
