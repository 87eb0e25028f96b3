#include "drawing/geometry/picture_space.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace inkpass::drawing {
namespace {

/// A few corners of each instance, spread evenly over the model.
std::vector<glm::dvec3> sample_corners(const Model& model) {
    constexpr std::size_t enough = 4096;
    std::size_t corners = 0;
    for (const Instance& instance : model.instances) {
        corners += model.meshes[instance.mesh].indices.size();
    }
    const std::size_t stride = corners / enough * 3 + 1;
    std::vector<glm::dvec3> samples;
    std::size_t next = 0;
    for (const Instance& instance : model.instances) {
        const Mesh& mesh = model.meshes[instance.mesh];
        for (; next < mesh.indices.size(); next += stride) {
            const glm::dvec3 point = instance.transform * glm::dvec4{mesh.positions[mesh.indices[next]], 1};
            if (instance.casts_shadow && std::isfinite(point.x + point.y + point.z)) { // so not the ground
                samples.push_back(point);
            }
        }
        next -= mesh.indices.size();
    }
    return samples;
}

} // namespace

Bulk Bulk::of(const Model& model) {
    // Medians, so that neither a stray triangle nor a vast ground counts.
    std::vector<glm::dvec3> samples = sample_corners(model);
    Bulk bulk;
    if (samples.empty()) {
        return bulk;
    }
    const auto median = samples.begin() + std::ssize(samples) / 2;
    for (int axis = 0; axis < 3; ++axis) {
        std::ranges::nth_element(samples, median, {},
                                 [axis](const glm::dvec3& point) { return point[axis]; });
        bulk.middle[axis] = (*median)[axis];
    }
    const auto remoteness = [&](const glm::dvec3& point) { return glm::distance(point, bulk.middle); };
    std::ranges::nth_element(samples, median, {}, remoteness);
    constexpr double few_roundings_of_a_float = 1e-6;
    bulk.noise = few_roundings_of_a_float * remoteness(*median);
    return bulk;
}

PictureSpace::PictureSpace(const View& view, const Bulk& bulk)
    : size_{view.size}, noise_{bulk.noise}, world_to_eye_{view.view} {
    glm::dmat4 rows = glm::transpose(view.projection);
    perspective_ = glm::dvec3{rows[3]} != glm::dvec3{0};
    rows /= perspective_ ? glm::length(glm::dvec3{rows[3]}) : rows[3].w;
    const glm::dvec3 forward = glm::normalize(glm::dvec3{rows[perspective_ ? 3 : 2]});
    focal_length_ = glm::length(glm::cross(glm::dvec3{rows[1]}, forward)) * size_.y / 2;

    const glm::dvec3 middle = view.view * glm::dvec4{bulk.middle, 1};
    constexpr double noises_in_a_room = 1e5; // for an eye that stands right in the middle
    reference_ = perspective_ ? std::max({glm::length(middle), noises_in_a_room * noise_, 1e-12})
                              : glm::dot(forward, middle);
    const glm::dvec4 depth =
        perspective_ ? glm::dvec4{0, 0, 0, reference_} : glm::dvec4{-forward, reference_};
    eye_to_picture_ =
        glm::transpose(glm::dmat4{(rows[0] + rows[3]) * (size_.x / 2), (rows[1] + rows[3]) * (size_.y / 2),
                                  depth * focal_length_, rows[3]});
    picture_to_eye_ = glm::inverse(eye_to_picture_);

    for (const Section& section : view.sections) {
        // A hair outwards, so that a cut exactly on a floor or a sill shows it, and does not cut it by
        // chance.
        const glm::dvec3 normal = glm::normalize(glm::dmat3{view.view} * section.normal);
        const glm::dvec3 point = view.view * glm::dvec4{section.point, 1};
        limits_.emplace_back(-normal, glm::dot(normal, point) + world_tolerance());
    }
    limits_.push_back(rows[3] + rows[2]);
    limits_.push_back(rows[3] - rows[2]);
}

std::array<glm::dvec4, 4> PictureSpace::sides(double margin) const {
    const glm::dmat4 rows = glm::transpose(eye_to_picture_);
    return {rows[0] + margin * rows[3], (size_.x + margin) * rows[3] - rows[0], rows[1] + margin * rows[3],
            (size_.y + margin) * rows[3] - rows[1]};
}

} // namespace inkpass::drawing
