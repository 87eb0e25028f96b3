#pragma once

#include "import/cities/features.hpp"

namespace apps::maps {

/// Reads OpenStreetMap data in any order: UTF-8 XML, or PBF. An area that lacks a node or a way is counted as
/// broken; of a line, what is there is kept.
Features parse_osm(std::string_view bytes, bool is_pbf);

} // namespace apps::maps
