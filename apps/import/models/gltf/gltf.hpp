#pragma once

#include "import/models/assembly.hpp"

namespace apps {

/// Gives the bytes of a file that a model names, or nothing if it is missing.
using FileReader = std::function<std::optional<std::string>(const std::string& name)>;

/// Reads glTF 2.0, as text or as GLB. Each node with a mesh is an object. It gives nothing for glTF 1.0,
/// which is another format altogether.
std::optional<Model> read_gltf(std::string bytes, const FileReader& read_file);

} // namespace apps
