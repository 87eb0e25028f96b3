#pragma once

#include "import/models/assembly.hpp"

#include <filesystem>

namespace apps {

/// Whether a .step or .stp file holds IFC.
bool is_ifc_text(const std::filesystem::path& path);

/// Reads IFC2x3, IFC4 and what IFC4x3 shares with them, plain or zipped, in metres. Each element is an
/// object.
Model read_ifc(const std::filesystem::path& path, const Progress& progress);

} // namespace apps
