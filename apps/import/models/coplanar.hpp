#pragma once

#include "scene/scene.hpp"

namespace apps {

/// Where faces of several objects overlap in one plane they flicker, and their ids make specks of ink. This
/// lifts the smaller object's face by far less than a pixel, so that it wins.
void separate_coplanar_objects(Scene& scene);

} // namespace apps
