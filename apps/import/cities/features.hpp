// A map as its file has it, whatever the format.
#pragma once

#include "import/cities/tags.hpp"

#include <glm/vec2.hpp>

#include <vector>

namespace apps::maps {

using Path = std::vector<glm::dvec2>;

enum class Shape { points, lines, area };

struct Feature {
    std::string source_id; ///< Such as "way/123".
    Tags tags;
    Shape shape = Shape::area;
    std::vector<Path> paths; ///< An area is what lies within an odd number of them.
};

enum class Coordinates { degrees, metres, web_mercator };

struct Features {
    std::vector<Feature> drawn; ///< Those of a Kind other than `none`.
    Coordinates coordinates = Coordinates::degrees;
    std::string system; ///< The name of a grid in metres.
    std::string credit;

    std::size_t twice_mapped = 0; ///< Buildings that are both a relation and its outer way.

    /// What had to be left out, as at the border of an extract.
    std::size_t broken_buildings = 0;
    std::size_t broken_others = 0;

    void count_broken(const Tags& tags) {
        ++(kind_of(tags) == Kind::building ? broken_buildings : broken_others);
    }
};

inline constexpr std::string_view water_color = "#8bb9cc";
inline constexpr std::string_view osm_credit = "© OpenStreetMap contributors, ODbL";

} // namespace apps::maps
