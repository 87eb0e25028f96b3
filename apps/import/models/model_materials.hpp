#pragma once

#include "scene/scene.hpp"

#include <filesystem>

struct aiScene;

namespace apps {

/// Adds the model's materials, in order, with their textures. A texture that cannot be read leaves a note.
void add_model_materials(Scene& scene, const aiScene& model, const std::filesystem::path& path);

} // namespace apps
