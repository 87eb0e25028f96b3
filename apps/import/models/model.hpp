#pragma once

#include "scene/progress.hpp"
#include "scene/scene.hpp"

#include <filesystem>

namespace apps {

/// Reads what Assimp reads. Each node with meshes is an object. `turn` stands the model upright; one that
/// lies far from the origin is also moved there, since floats would not hold its detail.
Scene read_model(const std::filesystem::path& path, const glm::dmat4& turn, const Progress& progress);

} // namespace apps
