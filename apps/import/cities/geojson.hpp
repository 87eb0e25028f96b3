#pragma once

#include "import/cities/features.hpp"

namespace apps::maps {

/// Reads UTF-8 GeoJSON (RFC 7946), whose properties are taken as tags. In a file where nothing is tagged as
/// a building, every plain polygon is one. Throws an inkpass::Error if it is not GeoJSON.
Features parse_geojson(std::string text);

} // namespace apps::maps
