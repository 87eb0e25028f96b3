#pragma once

#include "import/load.hpp"

#include <filesystem>

namespace apps {

/// Reads a model of any format, by the reader that its name or its content calls for.
Scene read_model(const std::filesystem::path& path, std::optional<UpAxis> up, const Progress& progress);

} // namespace apps
