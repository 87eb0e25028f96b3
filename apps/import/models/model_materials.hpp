#pragma once

#include "scene/scene.hpp"

struct aiScene;

namespace apps {

class ModelFiles;

/// Adds the model's materials, in order, with their textures. A texture that cannot be read leaves a note.
void add_model_materials(Scene& scene, const aiScene& model, const ModelFiles& files);

} // namespace apps
