#pragma once

#include "scene/scene.hpp"

namespace apps {

/// An old town on a river, in metres. It is the same on every platform.
Scene make_city();

} // namespace apps
