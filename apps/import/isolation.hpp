// Importers crash on some damaged files, and allocate whatever a header claims. In a child process with a cap
// on its memory that is one more error, and takes no unsaved work with it.
#pragma once

#include "import/images/image.hpp"
#include "scene/progress.hpp"
#include "scene/scene.hpp"

#include <filesystem>

namespace apps {

/// Runs `read` in the child and returns its scene, or throws its error. `progress` is called several times a
/// second. The cap grows with the size of the file.
Scene read_isolated(const std::filesystem::path& path, const Progress& progress,
                    const std::function<Scene(const Progress&)>& read);

Image read_image_isolated(const std::filesystem::path& path, const std::function<Image()>& read);

} // namespace apps
