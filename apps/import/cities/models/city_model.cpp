#include "import/cities/models/city_model.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/cities/models/city.hpp"
#include "import/geolocation.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <fstream>

namespace apps::cities {
namespace {

struct Paint {
    std::string_view type;
    std::string_view color;
};

/// The first whose name is found in the type of a surface, or else of its feature.
constexpr std::array paints{
    Paint{"Roof", "#c77859"},    Paint{"Window", "#668094"},     Paint{"Door", "#8a7462"},
    Paint{"Water", "#8bb9cc"},   Paint{"Vegetation", "#86ab66"}, Paint{"PlantCover", "#b3cb8e"},
    Paint{"Relief", "#cfd3b8"},  Paint{"LandUse", "#d8d8c4"},    Paint{"Road", "#b4b2af"},
    Paint{"Traffic", "#b4b2af"}, Paint{"Railway", "#a39b92"}};

/// The surfaces at the finest level of each body.
std::vector<Surface*> finest_surfaces(Feature& feature) {
    const auto finest = [](const Body& body) {
        return body.levels.empty() ? -1.0 : body.levels.rbegin()->first;
    };
    std::vector<Surface*> surfaces;
    for (Body& body : feature.bodies) {
        const bool is_replaced =
            &body == &feature.bodies.front() && std::ranges::any_of(feature.bodies, [&](const Body& part) {
                return part.is_part && finest(part) > finest(body);
            });
        if (!body.levels.empty() && !is_replaced) {
            std::ranges::for_each(body.levels.rbegin()->second,
                                  [&](Surface& surface) { surfaces.push_back(&surface); });
        }
    }
    return surfaces;
}

class CityBuilder {
public:
    explicit CityBuilder(City city) : city_{std::move(city)} {}

    Model build() && {
        std::size_t buildings = 0;
        for (Feature& feature : city_.features) {
            buildings += add(feature) && feature.type == "Building" ? 1 : 0;
            feature = {};
        }
        std::vector<std::string>& notes = model_.scene.notes;
        notes.push_back(counted(buildings, "building"));
        if (const std::size_t others = model_.scene.objects.size() - buildings; others > 0) {
            notes.back() += " and " + counted(others, "other feature");
        }
        if (city_.has_appearances) {
            notes.emplace_back(
                "its own colours and textures are left out: each kind of surface has one colour");
        }
        city_.left_out.report(notes);
        return std::move(model_);
    }

private:
    /// The first point tells where the city is.
    void locate_at(glm::dvec3 point) {
        is_located_ = true;
        if (is_geographic(city_.system) && std::max(std::abs(point.x), std::abs(point.y)) <= 180) {
            city_.latitude_first =
                std::abs(point.x) <= 90 && (city_.latitude_first || std::abs(point.y) > 90);
            model_.scene.site =
                city_.latitude_first ? Geolocation{point.x, point.y} : Geolocation{point.y, point.x};
            degrees_about_ = model_.scene.site;
        } else if (const std::optional<GridPlace> place = locate(city_.system, point)) {
            model_.scene.site = place->site;
            model_.scene.north = {place->north.x, 0, -place->north.y};
        }
    }

    void to_metres(Ring& ring) {
        if (!is_located_ && !ring.empty()) {
            locate_at(ring.front());
        }
        if (const std::optional<Geolocation> origin = degrees_about_) {
            const glm::dvec2 scale = metres_per_degree(origin->latitude);
            for (glm::dvec3& point : ring) {
                const glm::dvec2 degrees =
                    city_.latitude_first ? glm::dvec2{point.y, point.x} : glm::dvec2{point};
                point = {(degrees - glm::dvec2{origin->longitude, origin->latitude}) * scale, point.z};
            }
        }
    }

    std::size_t material_of(const Surface& surface, const std::string& feature_type) {
        const glm::dvec3 normal = glm::normalize(ring_normal(surface.rings.front()));
        std::string type = surface.type.empty() ? feature_type : surface.type;
        if (type == "Building") {
            constexpr double steepest_roof = 0.1;
            type = normal.z > steepest_roof    ? "RoofSurface"
                   : normal.z < -steepest_roof ? "GroundSurface"
                                               : "WallSurface";
        }
        const bool is_flat_roof = type == "RoofSurface" && std::abs(normal.z) > 0.99;
        const auto [entry, is_new] = materials_.try_emplace({type, is_flat_roof});
        if (is_new) {
            const auto* paint = std::ranges::find_if(
                paints, [&](const Paint& each) { return type.find(each.type) != std::string::npos; });
            const std::string_view color = is_flat_roof            ? "#d9b8a0"
                                           : paint != paints.end() ? paint->color
                                                                   : "#f7f2e8";
            entry->second = model_.scene.add_material(
                {.color = inkpass::Color::parse(color), .roughness = 0.9F, .name = type});
        }
        return entry->second;
    }

    bool add(Feature& feature) {
        std::map<std::size_t, Triangles> by_material;
        for (Surface* surface : finest_surfaces(feature)) {
            std::ranges::for_each(surface->rings, [&](Ring& ring) { to_metres(ring); });
            if (!surface->rings.empty() &&
                surface->type != "ClosureSurface") { // that one only seals a volume
                triangulate(surface->rings, by_material[material_of(*surface, feature.type)]);
            }
        }
        Scene& scene = model_.scene;
        std::uint32_t id = 0;
        for (const auto& [material, triangles] : by_material) {
            const bool is_smooth = feature.type.find("Relief") != std::string::npos;
            if (const std::optional<PlacedMesh> placed =
                    model_.add_triangles(triangles, material, is_smooth)) {
                id = id != 0 ? id
                             : scene.add_object(feature.name.empty() ? feature.id : feature.name, feature.id);
                scene.objects.back().class_name = feature.type;
                model_.placed.push_back({placed->mesh, placed->transform, id});
            }
        }
        if (id == 0 && feature.type != "CityObjectGroup") {
            city_.left_out.add(only_surfaces_are_drawn, feature.type);
        }
        return id != 0;
    }

    City city_;
    Model model_{.own_turn = upright_turn(UpAxis::z)};
    bool is_located_ = false;
    std::optional<Geolocation> degrees_about_;
    std::map<std::pair<std::string, bool>, std::size_t> materials_;
};

/// With the zeros of UTF-16 taken out, which is enough of a decoding to find a word.
std::string end_of_file(const std::filesystem::path& path, bool last) {
    constexpr std::streamoff length = 1 << 16;
    std::string text(length, '\0');
    std::ifstream file{path, std::ios::binary | std::ios::ate};
    file.seekg(last ? std::max<std::streamoff>(file.tellg() - length, 0) : 0).read(text.data(), length);
    std::erase(text, '\0');
    return text;
}

} // namespace
} // namespace apps::cities

namespace apps {

bool is_city_model(const std::filesystem::path& path) {
    const std::string extension = extension_of(path);
    const auto has = [&](const char* word, bool last) {
        return cities::end_of_file(path, last).find(word) != std::string::npos;
    };
    if (extension == ".json") { // some programs sort the keys
        return has(R"("CityJSON")", false) || has(R"("CityObjects")", false) || has(R"("CityJSON")", true);
    }
    return extension == ".gml" || extension == ".citygml" || extension == ".cityjson" ||
           extension == ".jsonl" || (extension == ".xml" && has("CityModel", false));
}

Model parse_city_model(std::string_view bytes, bool is_json) {
    Model model =
        cities::CityBuilder{is_json ? cities::parse_cityjson(bytes) : cities::parse_citygml(bytes)}.build();
    if (is_legacy_text(bytes)) {
        model.scene.notes.insert(model.scene.notes.begin(),
                                 "it is not all UTF-8: the other bytes were read as Latin-1");
    }
    return model;
}

} // namespace apps
