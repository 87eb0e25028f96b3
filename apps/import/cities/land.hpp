#pragma once

#include "import/cities/features.hpp"
#include "scene/scene.hpp"

namespace apps::maps {

/// Adds parks, water, railways, paths, streets and trees. Each kind is one object, so that ink follows the
/// edge of a network and not each of its pieces. Add the buildings first: without any, this sets the bounds.
void add_land(Scene& scene, const std::vector<Feature>& features);

} // namespace apps::maps
