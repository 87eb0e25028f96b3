// Gets a scene: a built-in one, or one from a model or a map.
#pragma once

#include "scene/progress.hpp"
#include "scene/scene.hpp"

#include <string>
#include <vector>

namespace apps {

enum class UpAxis { y, z };

/// From coordinates with this axis up to the scene's: with Z up, (x, y, z) becomes (x, z, -y).
inline glm::dmat4 upright_turn(UpAxis up) {
    return up == UpAxis::z ? glm::dmat4{1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1} : glm::dmat4{1.0};
}

/// The axis that was given, or guessed, when the scene was loaded.
inline UpAxis up_axis_of(const Scene& scene) {
    return scene.placement[2].y > 0 ? UpAxis::z : UpAxis::y;
}

struct LoadOptions {
    /// The axis that is up in a model, and in the coordinates that Scene::placement takes. Scenes that know
    /// their own up axis (IFC, Z-up Collada and FBX, maps and the built-in ones) stand upright either way.
    /// Without one it is Y, unless the format has none and the model shows signs of Z.
    std::optional<UpAxis> up;

    /// The colour of the ground that is laid under a scene that brings none.
    inkpass::Color ground{0.83F, 0.83F, 0.8F};

    Progress progress = ignore_progress;
};

std::vector<std::string> builtin_scene_names();

/// `name` is a built-in scene's name or a file's path.
Scene load_scene(const std::string& name, const LoadOptions& options = {});

} // namespace apps
