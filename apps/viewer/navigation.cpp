#include "viewer/navigation.hpp"

#include "scene/framing.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace viewer {
namespace {

/// From the point that the camera looks at to its eye, after turning.
glm::vec3 turned_offset(const apps::Camera& camera, glm::vec2 change) {
    constexpr float steepest = 89.5F;
    const glm::vec2 angles = apps::angles_of(camera.eye - camera.at) + change;
    return apps::direction_from(angles.x, std::clamp(angles.y, -steepest, steepest)) *
           glm::distance(camera.eye, camera.at);
}

void move_by(apps::Camera& camera, glm::vec3 offset) {
    camera.eye += offset;
    camera.at += offset;
}

glm::vec3 level_forward(const apps::Camera& camera) {
    return -apps::direction_from(apps::angles_of(camera.eye - camera.at).x, 0);
}

} // namespace

void orbit(apps::Camera& camera, glm::vec2 angles) {
    camera.eye = camera.at + turned_offset(camera, angles);
}

void look_around(apps::Camera& camera, glm::vec2 angles) {
    camera.at = camera.eye - turned_offset(camera, angles);
}

void pan(apps::Camera& camera, glm::vec2 shift) {
    move_by(camera,
            glm::transpose(glm::mat3{camera.view()}) * glm::vec3{shift * 2.0F * camera.half_height(), 0.0F});
}

void zoom(apps::Camera& camera, float factor, float scene_radius) {
    const float closest = 1e-3F * scene_radius;
    const float farthest = 30.0F * scene_radius;
    if (camera.orthographic) { // its eye stays back, or it would cut into the scene
        camera.set_half_height(std::clamp(camera.half_height() / factor, closest, farthest));
        return;
    }
    const float distance = std::clamp(glm::distance(camera.eye, camera.at) / factor, closest, farthest);
    camera.eye = camera.at + glm::normalize(camera.eye - camera.at) * distance;
}

void walk(apps::Camera& camera, glm::vec3 step) {
    const glm::vec3 forward = level_forward(camera);
    const glm::vec3 up{0, 1, 0};
    move_by(camera, step.x * glm::cross(forward, up) + step.y * up + step.z * forward);
}

void stand_on(apps::Camera& camera, glm::vec3 point, float eye_height) {
    constexpr float walking_fov = 60.0F;
    constexpr float looks_ahead = 6.0F; // in eye heights
    const glm::vec3 eye = point + glm::vec3{0, eye_height, 0};
    camera = {.eye = eye, .at = eye + level_forward(camera) * looks_ahead * eye_height, .fov = walking_fov};
}

} // namespace viewer
