#pragma once

#include "scene/progress.hpp"
#include "scene/scene.hpp"

#include <filesystem>

namespace apps {

/// Whether the file's name is that of OpenStreetMap XML or PBF, or of GeoJSON.
bool is_map(const std::filesystem::path& path);

/// A city in metres about the middle of its buildings: +X is east and -Z is north. A building's id is its
/// number in the map where that is free. The notes say how many buildings there are, and how many were
/// broken.
Scene read_map(const std::filesystem::path& path, const Progress& progress);

} // namespace apps
