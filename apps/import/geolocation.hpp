// From the map grids that buildings are surveyed in, to a place on the earth.
#pragma once

#include "scene/scene.hpp"

#include <string_view>

namespace apps {

struct GridPlace {
    Geolocation site;
    glm::dvec2 north{0, 1}; ///< True north, in the grid's east and north.
};

/// Whether a coordinate system, by any name that holds its EPSG code, is in degrees.
bool is_geographic(std::string_view system);

/// Knows UTM and the Dutch and Swiss grids, to about a kilometre: enough for the sun. `position` is in
/// metres.
std::optional<GridPlace> locate(std::string_view system, glm::dvec2 position);

/// Metres east and north for one degree of longitude and of latitude.
glm::dvec2 metres_per_degree(double latitude);

inline constexpr double earth_radius = 6378137.0; // of WGS 84

} // namespace apps
