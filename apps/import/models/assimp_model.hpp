// The formats that Assimp reads for us: OBJ, FBX, Collada, STL, PLY and many rarer ones.
#pragma once

#include "import/models/assembly.hpp"

#include <filesystem>

namespace apps {

bool assimp_reads(const std::string& extension);

/// Each node with meshes is an object.
Model read_with_assimp(const std::filesystem::path& path, const Progress& progress);

/// The Collada model in a Google Earth archive.
Model read_kmz(const std::filesystem::path& path, const Progress& progress);

/// The names of the objects that Assimp finds, in the order of their ids.
std::vector<std::string> assimp_object_names(const std::filesystem::path& path);

} // namespace apps
