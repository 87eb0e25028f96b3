#include "render/view_fit.hpp"

#include <glm/glm.hpp>

namespace apps {

glm::mat4 fit_view_to_normals(const Image& normals, const Image& distances, const glm::mat4& projection) {
    const bool is_perspective = projection[3][3] == 0;
    const auto point = [&](int x, int y) {
        const double distance = distances.at(x, y).r;
        const glm::dvec2 place = (glm::dvec2{x, y} + 0.5) / glm::dvec2{distances.size} * 2.0 - 1.0;
        return glm::dvec3{place / glm::dvec2{projection[0][0], -projection[1][1]} *
                              (is_perspective ? distance : 1.0),
                          -distance};
    };
    constexpr int samples_across = 200;
    constexpr double same_surface = 0.01;
    const int step = 1 + normals.size.x / samples_across;
    glm::dmat3 sum{1e-3};
    for (int y = 1; y + 1 < normals.size.y; y += step) {
        for (int x = 1; x + 1 < normals.size.x; x += step) {
            const glm::dvec3 middle = point(x, y);
            const glm::dvec3 ahead =
                glm::normalize(glm::cross(point(x + 1, y) - middle, point(x, y - 1) - middle));
            const glm::dvec3 behind =
                glm::normalize(glm::cross(point(x - 1, y) - middle, point(x, y + 1) - middle));
            const glm::dvec3 given = glm::normalize(glm::dvec3{normals.at(x, y)});
            if (middle.z < 0 && glm::dot(ahead, behind) > 1 - same_surface && std::isfinite(given.x)) {
                sum += glm::outerProduct(ahead, given);
            }
        }
    }
    // The nearest rotation is the polar factor (Higham 1986). The cofactors supply a third direction where
    // only two planes are in view.
    const auto cofactors = [](const glm::dmat3& m) {
        return glm::dmat3{glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1])};
    };
    glm::dmat3 turn = sum / (glm::length(sum[0]) + glm::length(sum[1]) + glm::length(sum[2]));
    turn += cofactors(turn);
    for (int round = 0; round < 64; ++round) {
        turn = (turn + glm::transpose(glm::inverse(turn))) / 2.0;
    }
    return glm::determinant(turn) > 0.5 ? glm::mat4{glm::mat3{turn}} : glm::mat4{1.0F};
}

} // namespace apps
