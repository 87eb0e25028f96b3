#include "apps/import/reading.hpp"
#include "import/cities/models/city.hpp"

namespace test::programs {
namespace {

bool is_sea(const apps::Scene& scene, glm::dvec2 east_and_north) {
    const glm::dvec3 point{east_and_north.x, 0, -east_and_north.y};
    return std::ranges::any_of(
        triangles_of(scene, apps::find_objects(scene, "sea").at(0)), [&](const Triangle& corners) {
            const auto is_left = [&](std::size_t edge) {
                return glm::cross(corners[(edge + 1) % 3] - corners[edge], point - corners[edge]).y >= 0;
            };
            return is_left(0) && is_left(1) && is_left(2);
        });
}

/// A hut at 0, 0 and some coasts, in thousandths of a degree.
std::string coast_map(const std::vector<std::vector<glm::dvec2>>& coasts,
                      const std::string& properties = R"("height": 40)") {
    std::string text = R"({"features": [{"properties": {"building": "yes", )" + properties +
                       R"(}, "geometry": {"type": "Polygon",
"coordinates": [[[-2e-4, -2e-4], [2e-4, -2e-4], [2e-4, 2e-4], [-2e-4, 2e-4]]]}})";
    for (const std::vector<glm::dvec2>& coast : coasts) {
        text +=
            R"(, {"properties": {"natural": "coastline"}, "geometry": {"type": "LineString", "coordinates": [)";
        for (const glm::dvec2 point : coast) {
            text += fmt::format("[{}, {}],", point.x / 1000, point.y / 1000);
        }
        text.back() = ']';
        text += "}}";
    }
    return text + "]}";
}

} // namespace

TEST_CASE("A city model's building is one object, at its finest level, to the millimetre", "[apps][import]") {
    const char* name = GENERATE("barn.gml", "barn.city.json");
    const apps::Scene scene =
        scene_from(name == std::string{"barn.gml"} ? "a.xml" : "a.json", sample(name), apps::UpAxis::z);
    REQUIRE(scene.objects.size() == 2);
    CHECK(scene.objects[0].name == "Barn");
    CHECK(scene.objects[0].source_id == "barn-1");
    CHECK(glm::distance(scene.bounds.size(), {10.001F, 6, 4}) < 1e-5F);
    CHECK(glm::distance(glm::vec3{scene.placement * glm::dvec4{691000.001, 5336004, 500, 1}},
                        scene.bounds.min) < 1e-5F);
    CHECK(area_of(triangles_of(only(scene, "RoofSurface"))) == Approx(50.005));
    CHECK(area_of(triangles_of(only(scene, "WallSurface"))) == Approx(29.003));
    CHECK(first_material(only(scene, "RoofSurface")).color !=
          first_material(only(scene, "WallSurface")).color);
    CHECK(scene.site.value_or(apps::Geolocation{}).latitude == Approx(48.15).margin(0.01));
    CHECK(scene.site.value_or(apps::Geolocation{}).longitude == Approx(11.57).margin(0.01));
    CHECK(glm::degrees(std::asin(scene.north.x)) ==
          Approx(-1.91).margin(0.02)); // 2.57 degrees times sin 48.15
}

TEST_CASE("A CityJSON sequence in degrees is read in metres", "[apps][import]") {
    const apps::Scene scene =
        scene_from("a.city.jsonl", R"({"type": "CityJSON", "metadata": {"referenceSystem": "EPSG:4979"}}
{"type": "CityJSONFeature", "vertices": [[10, 60, 0], [10.001, 60, 0], [10, 60, 9]], "CityObjects": {"a": {"type": "Building", "geometry": [{"type": "MultiSurface", "lod": 1, "boundaries": [[[0, 1, 2]]]}]}}}
)");
    CHECK(glm::distance(scene.bounds.size(), {55.8F, 9, 0}) < 0.01F);
}

TEST_CASE("The sea lies to the right of a coastline, and around islands", "[apps][import]") {
    const apps::Scene shore = scene_from(
        "a.geojson",
        coast_map({{{0, -1}, {3, -1}}, {{-3, -1}, {0, -1}}, {{0, -4}, {1, -4}, {0, -3}, {0, -4}}}));
    CHECK(is_sea(shore, {0, -200}));
    CHECK(is_sea(shore, {-100, -1000}));
    CHECK_FALSE(is_sea(shore, {0, -50}));
    CHECK_FALSE(is_sea(shore, {900, 0}));
    CHECK_FALSE(is_sea(shore, {20, -420}));
    CHECK(shore.ground_id == 2); // as before there was a sea

    const apps::Scene island =
        scene_from("a.geojson", coast_map({{{-1, -1}, {1, -1}, {1, 1}}, {{1, 1}, {-1, 1}, {-1, -1}}}));
    CHECK(is_sea(island, {300, 500}));
    CHECK_FALSE(is_sea(island, {50, 50}));
}

TEST_CASE("A map's heights are found under their usual names, and a note says if there are none",
          "[apps][import]") {
    for (const char* column : {R"("measuredHeight": 30.48)", R"("BLDG_HEIGHT": "30.48")",
                               R"("heightroof": 100)", R"("Hoehe": "30,48")"}) {
        const apps::Scene scene = scene_from("a.geojson", coast_map({}, column));
        CHECK(scene.bounds.max.y == Approx(30.48));
        CHECK(scene.notes.size() == 1);
    }
    CHECK_THAT(notes_of(scene_from("a.geojson", coast_map({}, R"("tallness": 9)"))),
               Catch::Contains("no building has a height"));
}

TEST_CASE("Real city models and maps give their right values", "[apps][import]") {
    const auto data = shared_data("field/cities");
    if (!data) {
        return;
    }
    CHECK(glm::distance(apps::load_scene(*data / "tum_lod2.gml").bounds.size(), {101.04F, 37.54F, 142.97F}) <
          0.01F);
    const apps::cities::City tum = apps::cities::parse_citygml(read_file(*data / "tum_lod2.gml"));
    const std::vector<apps::cities::Surface>& surfaces = tum.features.at(0).bodies.at(0).levels.at(2);
    CHECK(std::ranges::count(surfaces, "WallSurface", &apps::cities::Surface::type) == 63);
    CHECK(std::ranges::count(surfaces, "RoofSurface", &apps::cities::Surface::type) == 20);

    const apps::Scene houses = apps::load_scene(*data / "multi_lod.json");
    CHECK(apps::find_objects(houses, "Building").size() == 10);
    std::size_t finest = 0;
    for (const apps::cities::Feature& feature :
         apps::cities::parse_cityjson(read_file(*data / "multi_lod.json")).features) {
        finest += feature.bodies.at(0).levels.at(2.2).size();
    }
    CHECK(triangles_of(houses).size() == Approx(finest).epsilon(0.02));

    const apps::Scene monaco = apps::load_scene(*data / "monaco.osm.pbf");
    CHECK(is_sea(monaco, {5000, -5000}));
    CHECK_FALSE(is_sea(monaco, {-2000, 2000}));
    CHECK(monaco.site.value_or(apps::Geolocation{}).latitude == Approx(43.75).margin(0.1));

    const apps::Scene pair = apps::load_scene(*data / "measured_height.geojson");
    CHECK(only(pair, "Town Hall").bounds.max.y == 32.5F);
    CHECK(only(pair, "Old School").bounds.max.y == 7.5F);
}

} // namespace test::programs
