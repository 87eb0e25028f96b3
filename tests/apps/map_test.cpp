#include "apps/apps.hpp"
#include "import/cities/townscape.hpp"
#include "import/load.hpp"
#include "render/compositor.hpp"

#include <numbers>

namespace test::programs {
namespace {

using Points = std::vector<glm::dvec2>;

/// OpenStreetMap XML from points in metres east and north of a place at 60 degrees north.
class OsmFile {
public:
    /// `tags` is like "building=yes height=12". A closed way returns to its first point.
    OsmFile& way(int id, const Points& points, std::string_view tags, bool closed = true) {
        ways_ += fmt::format("<way id=\"{}\">\n", id);
        for (std::size_t index = 0; index < points.size() + (closed ? 1 : 0); ++index) {
            ways_ += fmt::format("<nd ref=\"{}\"/>\n", node(points[index % points.size()]));
        }
        ways_ += elements(tags) + "</way>\n";
        return *this;
    }

    OsmFile& multipolygon(int id, const std::vector<int>& ways, std::string_view tags) {
        ways_ += fmt::format("<relation id=\"{}\">\n", id);
        for (const int way : ways) {
            ways_ += fmt::format("<member type=\"way\" ref=\"{}\" role=\"{}\"/>\n", std::abs(way),
                                 way < 0 ? "inner" : "outer");
        }
        ways_ += elements("type=multipolygon") + elements(tags) + "</relation>\n";
        return *this;
    }

    /// Without the nodes east of `border`, as in an extract.
    [[nodiscard]] std::string text(double border = 1e9) const {
        constexpr glm::dvec2 metres_per_degree{55800.0, 111412.3}; // on WGS 84, from published tables
        std::string nodes;
        for (std::size_t index = 0; index < nodes_.size(); ++index) {
            const glm::dvec2 place = glm::dvec2{25, 60} + nodes_[index] / metres_per_degree;
            nodes += nodes_[index].x > border
                         ? ""
                         : fmt::format("<node id=\"{}\" lon=\"{:.7f}\" lat=\"{:.7f}\"/>\n", index + 1,
                                       place.x, place.y);
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n" + nodes + ways_ +
               "</osm>\n";
    }

private:
    std::size_t node(glm::dvec2 point) {
        const auto index = static_cast<std::size_t>(std::ranges::find(nodes_, point) - nodes_.begin());
        nodes_.resize(std::max(nodes_.size(), index + 1), point);
        return index + 1;
    }

    static std::string elements(std::string_view tags) {
        return tags.empty() ? ""
                            : "<tag k=\"" +
                                  replaced(replaced(replaced(std::string{tags}, " ", "|"), "=", "\" v=\""),
                                           "|", "\"/><tag k=\"") +
                                  "\"/>\n";
    }

    Points nodes_;
    std::string ways_;
};

Points rectangle(double x, double y, double width, double depth) {
    return {{x, y}, {x, y + depth}, {x + width, y + depth}, {x + width, y}};
}

apps::Scene map_of(const std::string& text, const char* name = "map.osm") {
    const ScratchFolder folder;
    return apps::load_scene(folder.write(name, text));
}

double building_volume(const Points& outline, const std::string& tags) {
    return volume_of(triangles_of(map_of(OsmFile{}.way(1, outline, "building=yes " + tags).text())));
}

/// A block with a courtyard, whose outline is two ways, one of them backwards; a house; a street; a park.
OsmFile small_town() {
    return OsmFile{}
        .way(1, {{0, 0}, {40, 0}, {40, 30}}, "", false)
        .way(2, {{0, 0}, {0, 30}, {40, 30}}, "", false)
        .way(3, rectangle(10, 10, 20, 10), "")
        .way(4000000, rectangle(60, 40, 10, 10), "building=house height=40' name=Villa")
        .way(5, {{0, -10}, {50, -10}, {90, -10}}, "highway=residential width=6", false)
        .way(6, rectangle(0, 40, 30, 10), "leisure=park")
        .multipolygon(77, {1, 2, -3}, "building=yes height=10");
}

const std::string footprint_geojson = R"({"type": "FeatureCollection", "features": [
{"type": "Feature", "id": 7, "properties": {"HEIGHT": 10}, "geometry": {"type": "Polygon", "coordinates":
[[[0, 0], [0.001, 0], [0.001, 0.001], [0, 0.001], [0, 0]], [[0.0002, 0.0002], [0.0007, 0.0002], [0.0007, 0.0007], [0.0002, 0.0007]]]}},
{"type": "Feature", "properties": null, "geometry": null}]}
)";

} // namespace

TEST_CASE("A map becomes closed buildings in metres, with open courtyards and north at -Z", "[apps]") {
    const apps::Scene scene = map_of(small_town().text());
    CHECK(volume_of(triangles_of(scene, 77)) == Approx((40 * 30 - 20 * 10) * 10).epsilon(0.002));
    CHECK(volume_of(triangles_of(scene, 4000000)) == Approx(10 * 10 * 12.192).epsilon(0.004));
    const glm::dvec3 villa = triangles_of(scene, 4000000).front().front();
    CHECK(villa.x > 24);
    CHECK(villa.z < -14);
    CHECK(scene.notes == std::vector<std::string>{"2 buildings"});
    for (const char* name : {"Villa", "way/4000000", "4000000"}) {
        CHECK(apps::find_objects(scene, name) == std::vector<std::uint32_t>{4000000});
    }
    CHECK(apps::find_objects(scene, "streets").size() == 1);
    CHECK(apps::find_objects(scene, "parks").size() == 1);
}

TEST_CASE("Each roof shape encloses the volume that geometry gives", "[apps]") {
    constexpr double pi = std::numbers::pi;
    constexpr double walls = 40 * 20 * 6;
    const auto frustum = [](glm::dvec2 bottom, glm::dvec2 top, double height) { // by Simpson's rule
        return height / 6 * (bottom.x * bottom.y + (bottom.x + top.x) * (bottom.y + top.y) + top.x * top.y);
    };
    const Points slanted{{0, 0}, {32, 24}, {20, 40}, {-12, 16}}; // 40 by 20
    for (const auto& [shape, roof] : std::initializer_list<std::pair<std::string, double>>{
             {"flat", 40 * 20 * 9},
             {"gabled", 40 * 20 * 9 / 2.0},
             {"skillion roof:direction=SE", 40 * 20 * 9 / 2.0},
             {"hipped", 20 * 20 * 9 / 2.0 + 20 * 20 * 9 / 3.0},
             {"half-hipped", 40 * 20 * 9 / 2.0 - 2 * (10 * 4.5 / 2) * 5 / 3},
             {"pyramidal", 40 * 20 * 9 / 3.0},
             {"cone", 40 * 20 * 9 / 3.0},
             {"mansard", frustum({40, 20}, {34, 14}, 0.65 * 9) + frustum({34, 14}, {20, 0}, 0.35 * 9)},
             {"gambrel", 40 * 20 * 9 * (0.3 * 0.325 + 0.7 * 0.825)},
             {"round", 40 * 20 * 9 * pi / 4},
             {"dome", 40 * 20 * 9 * 2 / 3}}) {
        INFO(shape);
        CHECK(building_volume(slanted, "height=15 roof:height=9 roof:shape=" + shape) ==
              Approx(walls + roof).epsilon(0.008));
    }

    // Wings 8 wide: a gable along their 52 m of middle line, less the two hips' corners.
    const Points bent{{0, 0}, {30, 0}, {30, 8}, {8, 8}, {8, 30}, {0, 30}};
    constexpr double rise = 4;
    CHECK(
        building_volume(bent, "building:levels=1 roof:height=6 roof:shape=hipped") ==
        Approx(52 * 8 * 3.2 + 52 * 8 * rise / 2 - 2 * (8 * 4 * rise / 2 - 8 * 4 * rise / 3)).epsilon(0.008));
}

TEST_CASE("An onion roof swells past its walls, low down, and ends in a point above their middle", "[apps]") {
    const std::vector<Triangle> tower = triangles_of(
        map_of(OsmFile{}
                   .way(1, rectangle(0, 0, 10, 10), "building=yes height=30 roof:height=10 roof:shape=onion")
                   .text()));
    std::vector<glm::dvec3> corners;
    for (const Triangle& triangle : tower) {
        corners.insert(corners.end(), triangle.begin(), triangle.end());
    }
    const glm::dvec3 widest = std::ranges::max(corners, {}, [](glm::dvec3 corner) { return corner.x; });
    CHECK(widest.x == Approx(6).margin(0.5));
    CHECK(widest.y == Approx(22.5).margin(1.5));
    CHECK(glm::distance(std::ranges::max(corners, {}, [](glm::dvec3 corner) { return corner.y; }),
                        {0, 30, 0}) < 0.02);
    CHECK(volume_of(tower) == Approx(volume_of(tower, {0, 0, 0})).epsilon(1e-4)); // it is closed
}

TEST_CASE("Water lies under the streets and over the parks, and leaves its islands dry", "[apps]") {
    const apps::Scene scene = map_of(small_town()
                                         .way(10, rectangle(0, -60, 50, 40), "")
                                         .way(11, rectangle(10, -50, 10, 10), "")
                                         .way(12, rectangle(60, -60, 20, 10), "natural=water")
                                         .multipolygon(78, {10, -11}, "natural=water")
                                         .text());
    const auto skin = [&](const char* name) {
        return triangles_of(scene, apps::find_objects(scene, name).at(0));
    };
    double area = 0;
    for (const auto& [a, b, c] : skin("water")) {
        area += glm::cross(b - a, c - a).y / 2;
    }
    CHECK(area == Approx(50 * 40 - 10 * 10 + 20 * 10).epsilon(0.002));
    CHECK(skin("water")[0][0].y > skin("parks")[0][0].y);
    CHECK(skin("water")[0][0].y < skin("streets")[0][0].y);
}

TEST_CASE("A map with more than 500,000 buildings is refused before any is built", "[apps]") {
    apps::maps::Features features;
    features.drawn.resize(500'001, {.tags = {{"building", "yes"}}, .shape = apps::maps::Shape::area});
    CHECK_THROWS_WITH(apps::maps::build_townscape(std::move(features), [](float) {}),
                      Catch::Contains("500001 buildings and the limit is 500000"));
}

TEST_CASE("Building parts replace their outline and share its id", "[apps]") {
    const apps::Scene scene =
        map_of(OsmFile{}
                   .way(1, rectangle(0, 0, 40, 20), "building=yes height=50")
                   .way(2, rectangle(0, 0, 30, 20), "building:part=yes height=10")
                   .way(3, rectangle(30, 0, 10, 20), "building:part=yes height=50 min_height=5")
                   .text());
    CHECK(volume_of(triangles_of(scene, 1)) == Approx(30 * 20 * 10 + 10 * 20 * 45).epsilon(0.004));
}

TEST_CASE("An outline that crosses or repeats itself gives no stray triangle", "[apps]") {
    CHECK(building_volume({{0, 0}, {20, 20}, {20, 0}, {0, 20}}, "height=1") == Approx(200).epsilon(0.01));
    CHECK(building_volume({{0, 0}, {20, 0}, {20, 0}, {50, 0}, {20, 0}, {20, 20}, {0, 20}}, "height=1") ==
          Approx(400).epsilon(0.01));
}

TEST_CASE("An extract loses only what its border cuts, and says how much", "[apps]") {
    const apps::Scene scene = map_of(small_town().multipolygon(78, {999}, "natural=water").text(65));
    CHECK(scene.notes.at(0) == "1 building; left out as broken: 1 building and 1 other feature");
    CHECK(volume_of(triangles_of(scene)) == Approx(10000).epsilon(0.002));
    CHECK(apps::find_objects(scene, "streets").size() == 1);
}

TEST_CASE("GeoJSON footprints are buildings, in degrees or in a named projection", "[apps]") {
    const apps::Scene scene = map_of(footprint_geojson, "map.geojson");
    CHECK(volume_of(triangles_of(scene, 7)) == Approx(111.319 * 110.574 * 0.75 * 10).epsilon(0.001));
    CHECK_THAT(scene.notes.at(0), Catch::Contains("1 other"));
    CHECK(scene.credit.empty());

    const std::string projected =
        R"("type": "Polygon", "coordinates": [[[691000, 5334000], [691030, 5334000], [691000, 5334020]]]})";
    const apps::Bounds bounds =
        map_of(R"({"crs": {"properties": {"name": "EPSG:25832"}}, )" + projected, "utm.json").bounds;
    CHECK(glm::vec2{bounds.size().x, bounds.size().z} == glm::vec2{30, 20});
    CHECK_THROWS_WITH(map_of('{' + projected, "utm.json"), Catch::Contains("not longitude and latitude"));
}

TEST_CASE("Maps read the same however their text was saved", "[apps]") {
    for (const auto& [name, text] :
         {std::pair{"MAP.OSM", small_town().text()}, {"map.GeoJSON", "// note\n" + footprint_geojson}}) {
        const std::vector<Triangle> clean = triangles_of(map_of(text, name));
        for (const std::string& variant : as_people_save(text)) {
            CHECK(triangles_of(map_of(variant, name)) == clean);
        }
    }
    const apps::Scene legacy = map_of(replaced(small_town().text(), "Villa", "M\xFChle"));
    CHECK(apps::find_objects(legacy, "Mühle").size() == 1);
    CHECK_THAT(legacy.notes.back(), Catch::Contains("Latin-1"));
    CHECK(apps::find_objects(map_of(replaced(small_town().text(), "Villa", "Café M\xFChle")), "Café Mühle")
              .size() == 1);

    const std::string from_a_table = replaced(footprint_geojson, "0.001", R"("0.001")");
    CHECK(triangles_of(map_of(replaced(from_a_table, R"("id": 7)", R"("id": 7.0)"), "map.json"), 7) ==
          triangles_of(map_of(footprint_geojson, "map.json")));
}

TEST_CASE("NaN and Infinity in GeoJSON, as Python writes them, count as absent", "[apps]") {
    const apps::Scene scene = map_of(
        replaced(footprint_geojson, R"("HEIGHT": 10)",
                 R"("height": NaN, "min_height": -Infinity, "building:levels": 2, "name": "NaN Hall")"),
        "map.geojson");
    CHECK(scene.bounds.size().y == Approx(2 * 3.2));
    CHECK(apps::find_objects(scene, "NaN Hall") == std::vector<std::uint32_t>{7});
}

TEST_CASE("PBF and XML give the same picture, which carries the map's credit", "[apps]") {
    const ScratchFolder folder;
    const std::string xml = folder.write("town.osm", small_town().text());
    const std::string pbf = folder / "town.osm.pbf";
    REQUIRE(run({"osmium", "cat", xml, "-o", pbf}).exit_code == 0);
    const std::string look = folder.write(
        "look.json",
        R"({"version": 1, "effects": [{"effect": "fill", "color": "#ff0000", "mask": {"names": ["Villa"]}}]})");
    const Outcome outcome =
        command({"render", pbf, "--look", look, "--size", "240x160", "-o", folder / "pbf.png"});
    CHECK_THAT(outcome.errors, Catch::Contains("OpenStreetMap contributors"));
    CHECK(read_file(folder / "pbf.png").find("OpenStreetMap contributors") != std::string::npos);

    const Picture plain = Picture::read_png(folder / "pbf.png");
    const Picture lettered = picture_from({"render", xml, "--look", look, "--size", "240x160", "--credit"});
    CHECK(difference(plain.crop({0, 20}, {240, 140}), lettered.crop({0, 20}, {240, 140})).max == 0);
    CHECK(std::ranges::count_if(lettered.crop({0, 0}, {240, 16}).pixels,
                                [](glm::vec4 pixel) { return pixel.g < 0.5F; }) > 100);
    CHECK(std::ranges::count(plain.pixels, glm::vec4{1, 0, 0, 1}) > 200);
}

TEST_CASE("Real maps give their buildings, each a closed solid", "[apps]") {
    const auto data = shared_data("city");
    if (!data) {
        return;
    }
    for (const auto& [name, counts] :
         {std::pair{"munich_olympiadorf.osm", "375 buildings"},
          {"manhattan_upper_east.geojson", "1239 buildings"},
          {"helsinki_centre.osm",
           "446 buildings (2 of them repeat others); left out as broken: 54 buildings"}}) {
        const apps::Scene scene = apps::load_scene(*data / name);
        CHECK_THAT(scene.notes.at(0), Catch::StartsWith(counts));
        for (const apps::Object& object : scene.objects) {
            const std::vector<Triangle> skin = triangles_of(scene, object.id);
            if (!object.source_id.empty()) {
                INFO(object.source_id);
                REQUIRE(!skin.empty());
                const double volume = volume_of(skin, skin[0][0]);
                CHECK(volume > 0);
                CHECK(volume_of(skin, skin[0][0] + 30.0) == Approx(volume).epsilon(0.002).margin(0.5));
            }
        }
    }

    const ScratchFolder folder;
    REQUIRE(run({"osmium", "cat", *data / "helsinki_centre.osm", "-o", folder / "helsinki.pbf"}).exit_code ==
            0);
    CHECK((triangles_of(apps::load_scene(folder / "helsinki.pbf")) ==
           triangles_of(apps::load_scene(*data / "helsinki_centre.osm"))));
}

} // namespace test::programs
