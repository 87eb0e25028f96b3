#include "scene/camera.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <cmath>

namespace apps {

void Bounds::include(glm::vec3 point) {
    min = glm::min(min, point);
    max = glm::max(max, point);
}

float Bounds::radius() const {
    return static_cast<float>(glm::length(glm::dvec3{size()}) / 2);
}

std::array<glm::vec3, 8> Bounds::corners() const {
    std::array<glm::vec3, 8> result{};
    for (unsigned index = 0; index < result.size(); ++index) {
        result[index] = glm::mix(min, max, glm::bvec3{index & 1U, index & 2U, index & 4U});
    }
    return result;
}

glm::mat4 Camera::view() const {
    const glm::dvec3 forward = glm::normalize(glm::dvec3{at} - glm::dvec3{eye});
    const bool vertical = std::hypot(forward.x, forward.z) < 1e-5;
    const glm::dvec3 up = vertical ? glm::dvec3{0, 0, forward.y} : glm::dvec3{0, 1, 0};
    return glm::mat4{glm::lookAt(glm::dvec3{eye}, glm::dvec3{at}, up)};
}

float Camera::half_height() const {
    return glm::distance(eye, at) * std::tan(glm::radians(fov) / 2);
}

void Camera::set_half_height(float half) {
    fov = glm::degrees(2 * std::atan(half / glm::distance(eye, at)));
}

Camera Camera::backed_off(float distance) const {
    Camera moved = *this;
    moved.eye = at + glm::normalize(eye - at) * distance;
    moved.set_half_height(half_height());
    return moved;
}

} // namespace apps
