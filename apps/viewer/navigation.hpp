// Moves a camera. Angles are in degrees.
#pragma once

#include "scene/camera.hpp"

#include <glm/vec2.hpp>

namespace viewer {

/// Swings the eye about the point that it looks at.
void orbit(apps::Camera& camera, glm::vec2 angles);

/// Swings that point about the eye.
void look_around(apps::Camera& camera, glm::vec2 angles);

/// Slides sideways and up, in heights of the picture.
void pan(apps::Camera& camera, glm::vec2 shift);

/// Above 1, things grow. The camera stays within reach of a scene of this radius.
void zoom(apps::Camera& camera, float factor, float scene_radius);

/// Right, up and forward, in world units. Forward stays level.
void walk(apps::Camera& camera, glm::vec3 step);

/// Stands at eye height on a point, and faces the way that the camera did.
void stand_on(apps::Camera& camera, glm::vec3 point, float eye_height);

} // namespace viewer
