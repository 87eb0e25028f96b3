// The weights of the generalised and anisotropic Kuwahara filters, as their papers define them. The
// benchmarks' direct form uses them too.
#pragma once

#include <glm/geometric.hpp>
#include <glm/gtc/constants.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <cmath>

namespace reference {

/// The weight of a point of the unit disc in the sector about the x axis: the sector's shape, blurred, under
/// a Gaussian about the centre.
inline float sector_weight(glm::vec2 point) {
    constexpr float radial_sigma = 0.4F;
    constexpr float blur_sigma = radial_sigma / 3;
    constexpr int steps = 12; // each way, over three deviations
    float inside = 0;
    float total = 0;
    for (int y = -steps; y < steps; ++y) {
        for (int x = -steps; x < steps; ++x) {
            const glm::vec2 offset = (glm::vec2{x, y} + 0.5F) * (3.0F / steps);
            const glm::vec2 at = point + blur_sigma * offset;
            const float weight = std::exp(-0.5F * glm::dot(offset, offset));
            inside += std::abs(at.y) < std::tan(glm::pi<float>() / 8) * at.x ? weight : 0;
            total += weight;
        }
    }
    return inside / total * std::exp(-0.5F * glm::dot(point, point) / (radial_sigma * radial_sigma));
}

/// The weights in the first four sectors, anticlockwise. Those of the other four are the weights of `-point`.
inline glm::vec4 sector_weights(glm::vec2 point) {
    glm::vec4 weights{0.0F};
    for (int sector = 0; sector < 4; ++sector) {
        weights[sector] = sector_weight(point);
        point = glm::vec2{point.x + point.y, point.y - point.x} * glm::one_over_root_two<float>();
    }
    return weights;
}

} // namespace reference
