// Cameras and projections that suit a scene, whatever its size.
#pragma once

#include "scene/scene.hpp"

namespace apps {

/// How far the ground may reach, in radii of the scene.
inline constexpr float ground_reach = 40.0F;

/// The unit vector towards a viewer, in degrees. Azimuth 0 is +Z, the south, and 90 is +X, the east.
glm::vec3 direction_from(float azimuth, float elevation);

/// The azimuth and elevation of a direction: the reverse of `direction_from`.
glm::vec2 angles_of(glm::vec3 direction);

struct NamedView {
    std::string_view name;
    glm::vec3 direction; ///< Towards the viewer.
};
inline constexpr std::array named_views{NamedView{"plan", {0, 1, 0}}, NamedView{"south", {0, 0, 1}},
                                        NamedView{"east", {1, 0, 0}}, NamedView{"north", {0, 0, -1}},
                                        NamedView{"west", {-1, 0, 0}}};

/// The camera, in the given direction from the scene, whose picture the scene fills but for a margin.
/// `lens` gives the field of view and the kind of projection; `aspect` is width over height.
Camera fit_camera(const Scene& scene, glm::vec3 direction, Camera lens, float aspect);

/// The scene's own camera, or else a three-quarter view. It moves in on a town, whose edge is of less
/// interest than its houses.
Camera default_camera(const Scene& scene, float aspect, std::optional<float> fov = {},
                      bool orthographic = false);

/// Half the height of the smallest orthographic picture about `camera.at` that holds the scene.
float half_height_to_hold(const Scene& scene, const Camera& camera, float aspect);

/// The projection, with its near and far planes close about the scene and the ground in view.
glm::mat4 fit_projection(const Scene& scene, const Camera& camera, float aspect);

} // namespace apps
