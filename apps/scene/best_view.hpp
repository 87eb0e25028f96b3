#pragma once

#include "scene/scene.hpp"

namespace apps {

/// Where to stand for a three-quarter view: above, towards the longer side, and at the corner from which
/// the most is to be seen. It is the front right one unless another is clearly better.
glm::vec3 three_quarter_direction(const Scene& scene);

/// A sun that lights the wall that a viewer in this direction faces most, and shades the other one in sight.
glm::vec3 sun_for_view(glm::vec3 direction);

} // namespace apps
