// OpenStreetMap's tags as people really write them. A value that makes no sense counts as absent.
#pragma once

#include <glm/vec3.hpp>

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace apps::maps {

using Tags = std::map<std::string, std::string, std::less<>>;

/// Empty if there is no such tag.
std::string_view tag(const Tags& tags, std::string_view key);

/// Metres, from 0 to 1,000, from text such as `12`, `12 m`, `12,5`, `40'`, `40'6"` or `40 ft`.
std::optional<double> parse_length(std::string_view text);

/// sRGB from 0 to 1, from `#rgb`, `#rrggbb` or a common name.
std::optional<glm::vec3> parse_color(std::string_view text);

enum class Kind { none, building, building_part, street, path, railway, water, green, tree, coastline };

/// What a feature is drawn as. Streets and water that run underground are not.
Kind kind_of(const Tags& tags);

/// The width of a street, a railway or a stream, in metres.
double width_of(const Tags& tags);

enum class RoofShape {
    flat,
    skillion,
    gabled,
    half_hipped,
    hipped,
    gambrel,
    mansard,
    round,
    pyramidal,
    dome,
    onion
};

/// A building or a part of one, after "Simple 3D Buildings". Lengths are metres above the ground.
struct Massing {
    double base = 0;
    double top = 0; ///< Of the roof, or of the walls if `top_is_eaves`. Always above `base`.
    bool top_is_eaves = false;

    RoofShape roof = RoofShape::flat;
    std::optional<double> roof_height;
    std::optional<double> roof_direction; ///< The compass bearing down a skillion roof, in degrees.
    bool ridge_across = false;

    std::optional<glm::vec3> wall_color;
    std::optional<glm::vec3> roof_color;
};

/// `usual_height` serves a building whose tags tell nothing of its height.
Massing massing_of(const Tags& tags, double usual_height);

/// The height of the walls, if the tags give a height or a number of levels.
std::optional<double> tagged_height(const Tags& tags);

} // namespace apps::maps
