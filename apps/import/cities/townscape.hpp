#pragma once

#include "import/cities/features.hpp"
#include "scene/progress.hpp"
#include "scene/scene.hpp"

namespace apps::maps {

/// Builds features whose coordinates are metres east and north. Throws if there is nothing to draw.
Scene build_townscape(Features features, const Progress& progress);

} // namespace apps::maps
