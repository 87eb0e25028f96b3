#include "import/cities/geojson.hpp"

#include "files/text.hpp"
#include "import/json.hpp"

#include <inkpass/error.hpp>

#include <algorithm>

namespace apps::maps {
namespace {

struct BrokenGeometry : std::exception {};

const Json& as_array(const Json& value) {
    if (!value.is_array()) {
        throw BrokenGeometry{};
    }
    return value;
}

/// A whole number that a spreadsheet has given a point loses it again.
std::string text_of(const Json& value) {
    if (value.is_string()) {
        return value.get<std::string>();
    }
    const std::string text = value.is_number() || value.is_boolean() ? value.dump() : "";
    return text.ends_with(".0") ? text.substr(0, text.size() - 2) : text;
}

double number_of(const Json& value) {
    const std::optional<double> number =
        value.is_number() ? value.get<double>() : parse_number(text_of(value));
    if (!number) {
        throw BrokenGeometry{};
    }
    return *number;
}

Tags tags_of(const Json& properties) {
    Tags tags;
    for (const Json* source : {&properties, &member(properties, "tags")}) {
        if (source->is_object()) {
            for (const auto& [key, value] : source->items()) {
                tags[lower_case(key)] = text_of(value);
            }
        }
    }
    return tags;
}

bool is_in_degrees(glm::dvec2 position) {
    return std::abs(position.x) <= 180 && std::abs(position.y) <= 90;
}

class GeojsonReader {
public:
    Features read(const Json& root) && {
        crs_ = text_of(member(member(member(root, "crs"), "properties"), "name"));
        const Json& list = member(root, "features");
        if (list.is_array()) {
            for (const Json& feature : list) {
                read_feature(feature, member(feature, "geometry"));
            }
        } else if (root.contains("geometry") || root.contains("coordinates") || root.contains("geometries")) {
            read_feature(root, root.contains("geometry") ? root["geometry"] : root);
        } else {
            throw inkpass::Error{"it is not GeoJSON: it has no list of features, and no geometry"};
        }
        result_.system = crs_;
        keep_what_is_drawn();
        if (result_.drawn.empty() && saw_other_units_) {
            throw inkpass::Error{"its coordinates are not longitude and latitude, and it names no `crs`"};
        }
        for (const char* key : {"copyright", "attribution"}) {
            result_.credit += result_.credit.empty() ? text_of(member(root, key)) : "";
        }
        if (from_osm_ || lower_case(result_.credit).find("openstreetmap") != std::string::npos) {
            result_.credit = osm_credit;
        }
        return std::move(result_);
    }

private:
    void read_feature(const Json& source, const Json& geometry) {
        Feature feature{.source_id = text_of(member(source, "id")),
                        .tags = tags_of(member(source, "properties"))};
        for (const char* key : {"@id", "osm_way_id", "osm_id", "id"}) {
            feature.source_id += feature.source_id.empty() ? tag(feature.tags, key) : "";
        }
        from_osm_ = from_osm_ || feature.source_id.starts_with("way/") || feature.tags.contains("osm_id");
        try {
            std::map<Shape, std::vector<Path>> shapes;
            read_geometry(geometry, shapes);
            for (auto& [shape, paths] : shapes) {
                result_.drawn.push_back({feature.source_id, feature.tags, shape, std::move(paths)});
            }
        } catch (const BrokenGeometry&) {
            result_.count_broken(feature.tags);
        }
    }

    void read_geometry(const Json& geometry, std::map<Shape, std::vector<Path>>& shapes) {
        const std::string type = text_of(member(geometry, "type"));
        const Json& coordinates = member(geometry, "coordinates");
        if (type == "GeometryCollection") {
            for (const Json& part : as_array(member(geometry, "geometries"))) {
                read_geometry(part, shapes);
            }
        } else if (type == "Point") {
            shapes[Shape::points].push_back({read_position(coordinates)});
        } else if (type == "MultiPoint" || type == "LineString") {
            read_paths(coordinates, 0, shapes[type == "LineString" ? Shape::lines : Shape::points]);
        } else if (type == "MultiLineString") {
            read_paths(coordinates, 1, shapes[Shape::lines]);
        } else if (type == "Polygon" || type == "MultiPolygon") {
            read_paths(coordinates, type == "Polygon" ? 1 : 2, shapes[Shape::area]);
        } else {
            throw BrokenGeometry{};
        }
    }

    /// `depth` counts the arrays around each path.
    void read_paths(const Json& list, int depth, std::vector<Path>& paths) {
        if (depth == 0) {
            paths.emplace_back();
        }
        for (const Json& element : as_array(list)) {
            if (depth == 0) {
                paths.back().push_back(read_position(element));
            } else {
                read_paths(element, depth - 1, paths);
            }
        }
    }

    glm::dvec2 read_position(const Json& numbers) {
        if (as_array(numbers).size() < 2) {
            throw BrokenGeometry{};
        }
        const glm::dvec2 position{number_of(numbers[0]), number_of(numbers[1])};
        if (is_in_degrees(position)) {
            return position;
        }
        const auto names = [&](const char* code) { return crs_.find(code) != std::string::npos; };
        constexpr double beyond_the_earth = 1e8;
        if (crs_.empty() || names("CRS84") || names("4326") ||
            std::max(std::abs(position.x), std::abs(position.y)) > beyond_the_earth) {
            saw_other_units_ = true;
            throw BrokenGeometry{};
        }
        result_.coordinates = names("3857") ? Coordinates::web_mercator : Coordinates::metres;
        return position;
    }

    void keep_what_is_drawn() {
        const auto is = [](Kind kind) {
            return [kind](const Feature& feature) { return kind_of(feature.tags) == kind; };
        };
        const bool footprints_only = std::ranges::none_of(result_.drawn, is(Kind::building));
        for (Feature& feature : result_.drawn) {
            const bool is_land = feature.tags.contains("landuse") || feature.tags.contains("natural");
            if (footprints_only && feature.shape == Shape::area && is(Kind::none)(feature) && !is_land) {
                feature.tags.emplace("building", "yes");
            }
        }
        std::erase_if(result_.drawn, is(Kind::none));
    }

    Features result_;
    std::string crs_;
    bool from_osm_ = false;
    bool saw_other_units_ = false;
};

} // namespace

Features parse_geojson(std::string text) {
    return GeojsonReader{}.read(parse_json(std::move(text)));
}

} // namespace apps::maps
