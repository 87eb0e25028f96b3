// A city model as its file has it, whatever the format.
#pragma once

#include "import/tally.hpp"
#include "import/tessellation.hpp"

#include <map>
#include <string>

namespace apps::cities {

struct Surface {
    std::string type; ///< Such as RoofSurface, if the file says.
    std::vector<Ring> rings;
};

/// A feature's own surfaces, or those of one of its parts.
struct Body {
    std::map<double, std::vector<Surface>> levels; ///< By level of detail.
    bool is_part = false; ///< A BuildingPart, say. If it has more detail than the whole, it takes its place.
};

struct Feature {
    std::string id;
    std::string name;
    std::string type;         ///< Such as Building.
    std::vector<Body> bodies; ///< Its own comes first.
};

struct City {
    std::vector<Feature> features;
    std::string system;          ///< The name of its coordinate system.
    bool latitude_first = false; ///< Where that is in degrees.
    bool has_appearances = false;
    Tally left_out;
};

/// Versions 1 to 3.
City parse_citygml(std::string_view bytes);

/// One document, or a sequence with a feature on each line.
City parse_cityjson(std::string_view bytes);

} // namespace apps::cities
