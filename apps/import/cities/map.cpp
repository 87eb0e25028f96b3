#include "import/cities/map.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/cities/geojson.hpp"
#include "import/cities/models/city_model.hpp"
#include "import/cities/osm/osm.hpp"
#include "import/cities/townscape.hpp"
#include "import/geolocation.hpp"

#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>

namespace apps {
namespace {

constexpr std::size_t max_pbf_bytes = std::size_t{128} << 20;
constexpr std::size_t max_map_text_bytes = std::size_t{512} << 20;

maps::Features parse_map(std::string_view bytes, bool is_pbf) {
    if (is_pbf) {
        return maps::parse_osm(bytes, true);
    }
    std::string decoded = decode_text(bytes);
    std::string_view text = trimmed(decoded);
    if (text.starts_with("<?xml")) { // the encoding that it declares no longer holds
        take_until(text, '>');
    }
    if (text.empty()) {
        fail("it is empty");
    }
    return trimmed(text).starts_with('<') ? maps::parse_osm(text, false)
                                          : maps::parse_geojson(std::move(decoded));
}

/// Metres east and north for one unit of the map's coordinates, at a place.
glm::dvec2 metres_per_unit(maps::Coordinates coordinates, glm::dvec2 place) {
    if (coordinates == maps::Coordinates::metres) {
        return glm::dvec2{1.0};
    }
    if (coordinates == maps::Coordinates::web_mercator) {
        return glm::dvec2{1 / std::cosh(place.y / earth_radius)};
    }
    return metres_per_degree(place.y);
}

std::optional<GridPlace> place_of(const maps::Features& features, glm::dvec2 point) {
    if (features.coordinates == maps::Coordinates::metres) {
        return locate(features.system, point);
    }
    if (features.coordinates == maps::Coordinates::web_mercator) {
        point =
            glm::degrees(glm::dvec2{point.x / earth_radius, std::atan(std::sinh(point.y / earth_radius))});
    }
    return GridPlace{{point.y, point.x}};
}

/// Moves every point into metres about the middle of the buildings, or of everything if there are none.
/// Returns where that is.
std::optional<GridPlace> project(maps::Features& features) {
    const auto is_building = [](const maps::Feature& feature) {
        return maps::kind_of(feature.tags) == maps::Kind::building;
    };
    const bool has_buildings = std::ranges::any_of(features.drawn, is_building);
    glm::dvec2 low{std::numeric_limits<double>::infinity()};
    glm::dvec2 high = -low;
    for (const maps::Feature& feature : features.drawn) {
        if (has_buildings ? !is_building(feature) : maps::kind_of(feature.tags) == maps::Kind::coastline) {
            continue;
        }
        for (const maps::Path& path : feature.paths) {
            for (const glm::dvec2 point : path) {
                low = glm::min(low, point);
                high = glm::max(high, point);
            }
        }
    }
    const glm::dvec2 middle = low.x <= high.x ? (low + high) / 2.0 : glm::dvec2{};
    const glm::dvec2 scale = metres_per_unit(features.coordinates, middle);
    constexpr double widest_kilometres = 100;
    const glm::dvec2 kilometres = (high - low) * scale / 1000.0;
    if (std::max(kilometres.x, kilometres.y) > widest_kilometres) {
        fail("it is {:.0f} km across and the limit is {} km", std::max(kilometres.x, kilometres.y),
             widest_kilometres);
    }
    for (maps::Feature& feature : features.drawn) {
        for (maps::Path& path : feature.paths) {
            for (glm::dvec2& point : path) {
                point = (point - middle) * scale;
            }
        }
    }
    return place_of(features, middle);
}

} // namespace

bool is_map(const std::filesystem::path& path) {
    const std::string extension = extension_of(path);
    const bool may_be_either = extension == ".xml" || extension == ".json";
    return extension == ".osm" || extension == ".pbf" || extension == ".geojson" ||
           (may_be_either && !is_city_model(path));
}

Scene read_map(const std::filesystem::path& path, const Progress& progress) {
    const bool is_pbf = extension_of(path) == ".pbf";
    const std::string bytes = read_bytes(path, is_pbf ? max_pbf_bytes : max_map_text_bytes);
    try {
        maps::Features features = parse_map(bytes, is_pbf);
        const std::optional<GridPlace> place = project(features);
        Scene scene =
            maps::build_townscape(std::move(features), [&](float done) { progress((1 + done) / 2); });
        if (place) {
            scene.site = place->site;
            scene.north = {place->north.x, 0, -place->north.y};
        }
        if (!is_pbf && is_legacy_text(bytes)) {
            scene.notes.push_back(path.string() + " is not all UTF-8: the other bytes were read as Latin-1");
        }
        return scene;
    } catch (const std::runtime_error& error) {
        fail("cannot read the map {}: {}{}", path.string(), error.what(),
             !is_pbf && is_legacy_text(bytes) ? " (it is not in UTF-8: save it as that)" : "");
    }
}

} // namespace apps
