#pragma once

#include "scene/scene.hpp"

namespace apps {

/// A probe in the middle of the scene if it is one room: if surfaces line all six sides of its bounds.
std::optional<inkpass::materials::Probe> find_room(const Scene& scene);

} // namespace apps
