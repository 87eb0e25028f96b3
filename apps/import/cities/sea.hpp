#pragma once

#include "import/cities/features.hpp"
#include "scene/scene.hpp"

namespace apps::maps {

/// Adds the object "sea", if the map has a coastline. The water is on a coastline's right. Where the map
/// ends, the coast runs straight on, away from the town.
void add_sea(Scene& scene, const std::vector<Feature>& features);

} // namespace apps::maps
