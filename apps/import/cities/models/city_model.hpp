// City models: CityGML and CityJSON, which hold the same things.
#pragma once

#include "import/models/assembly.hpp"

#include <filesystem>

namespace apps {

/// Goes by the name, and for .xml and .json by the content.
bool is_city_model(const std::filesystem::path& path);

/// One object for each building, or other feature, at its finest level of detail.
Model parse_city_model(std::string_view bytes, bool is_json);

} // namespace apps
