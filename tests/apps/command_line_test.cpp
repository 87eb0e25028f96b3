#include "apps/apps.hpp"

#include <inkpass/look.hpp>

#include <nlohmann/json.hpp>

namespace test::programs {
namespace {

/// The box about the pixels that are not transparent: left, bottom, right and top.
glm::ivec4 covered_box(const Picture& picture) {
    glm::ivec2 low = picture.size();
    glm::ivec2 high{0};
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            if (picture.at(x, y).a > 0.5F) {
                low = glm::min(low, {x, y});
                high = glm::max(high, {x + 1, y + 1});
            }
        }
    }
    return {low, high};
}

} // namespace

TEST_CASE("render draws the city in ink: dark lines on light paper", "[apps]") {
    const Picture picture =
        picture_from({"render", "--look", "ink", "--size", "320x180", "--pixel-scale", "0.5"});
    REQUIRE(picture.size() == glm::ivec2{320, 180});
    const auto share = [&](float low, float high) {
        const auto within = [&](glm::vec4 pixel) { return pixel.g >= low && pixel.g <= high; };
        return static_cast<double>(std::ranges::count_if(picture.pixels, within)) / (320 * 180);
    };
    CHECK(share(0.0F, 0.5F) > 0.03);
    CHECK(share(0.8F, 1.0F) > 0.25);
}

TEST_CASE("render places a box where the camera's options say", "[apps]") {
    const ScratchFolder folder;
    const std::string box = folder.write("a box für dich.OBJ", box_obj({0, 0, -1}, {2, 1, 0}));
    const auto covered = [&](std::vector<std::string> camera) {
        camera.insert(camera.begin(),
                      {"render", box, "--size", "120x80", "--background", "transparent", "--no-shadows"});
        return covered_box(picture_from(camera));
    };
    // Each of these shows 20 pixels to the unit at the box's near face.
    CHECK(covered({"--eye", "0,0,2", "--at", "0,0,0", "--fov", "90"}) == glm::ivec4{60, 40, 100, 60});
    CHECK(covered({"--eye", "0,0,-9", "--at", "0,0,0", "--ortho-height", "4"}) == glm::ivec4{20, 40, 60, 60});
    CHECK(covered({"--up", "z", "--eye", "0,-2,0", "--at", "0,0,0", "--fov", "90"}) ==
          glm::ivec4{60, 20, 100, 40});
}

TEST_CASE("render takes --background and --set", "[apps]") {
    const Picture plain = picture_from(
        {"render", "sphere", "--size", "32x16", "--background", "#336699", "--no-ground", "--no-shadows"});
    CHECK(glm::distance(plain.at(0, 0), glm::vec4{0.2F, 0.4F, 0.6F, 1.0F}) < 0.005F);

    const ScratchFolder folder;
    const std::string look = folder.write("look.json", R"({"version": 1, "effects": [{"effect": "fill"}]})");
    const Picture filled = picture_from({"render", "--set", "fill.color=#ff0000", "sphere", "--look", look,
                                         "--size", "8x8", "--no-fusion", "--no-shadows"});
    CHECK(filled.at(4, 4) == glm::vec4{1, 0, 0, 1});
}

TEST_CASE("render -o - writes the PNG to standard output", "[apps]") {
    const ScratchFolder folder;
    REQUIRE(command({"render", "sphere", "--size", "32x24", "-o", folder / "out.png"}).exit_code == 0);
    CHECK(command({"render", "sphere", "--size", "32x24", "-o", "-"}).output ==
          read_file(folder / "out.png"));
}

TEST_CASE("render --stereo shifts a near box against the eyes, by what geometry gives", "[apps]") {
    const ScratchFolder folder;
    const std::string sheet =
        folder.write("sheet.obj", "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
    const auto stereo = [&](const char* kind, const char* size) {
        return picture_from({"render", sheet, "--size", size, "--stereo", kind, "--eye-distance", "1",
                             "--eye", "0,0,2", "--at", "0,0,-2", "--fov", "90", "--no-ground", "--no-shadows",
                             "--background", "transparent"});
    };
    // 20 pixels to the unit. Halfway to --at, a point moves by half of its eye's half unit.
    const Picture pair = stereo("side-by-side", "160x80");
    CHECK(covered_box(pair.crop({0, 0}, {80, 80})) == glm::ivec4{25, 20, 65, 60});
    CHECK(covered_box(pair.crop({80, 0}, {80, 80})) == glm::ivec4{15, 20, 55, 60});
    const Picture anaglyph = stereo("anaglyph", "80x80");
    CHECK(glm::greaterThan(anaglyph.at(60, 40), glm::vec4{0.1F}) == glm::bvec4{true, false, false, true});
    CHECK(glm::greaterThan(anaglyph.at(20, 40), glm::vec4{0.1F}) == glm::bvec4{false, true, true, true});
}

TEST_CASE("render --sun throws a shadow as far, and in the direction, that its angles say", "[apps]") {
    const ScratchFolder folder;
    const std::string tower = folder.write("tower.obj", box_obj({-1, 0, -1}, {1, 3, 1}));
    const auto shaded_box = [&](const char* sun) {
        const Picture plan = picture_from(
            {"render", tower, "--size", "100x100", "--view", "plan", "--ortho-height", "10", "--sun", sun});
        return covered_box(plan.map(
            [&](glm::vec4 pixel) { return glm::vec4{pixel.g < 0.88F * plan.at(99, 0).g ? 1.0F : 0.0F}; }));
    };
    CHECK(shaded_box("90,45").x == 10);   // from the east
    CHECK(shaded_box("0,56.31").w == 80); // from the south, 3 up for 2 along
}

TEST_CASE("render --no-textures leaves a model its plain colour", "[apps]") {
    const ScratchFolder folder;
    Picture{{2, 2}, {1, 0, 0, 1}}.write_png(folder / "red.png");
    folder.write("wall.mtl", "newmtl wall\nKd 0.8 0.8 0.8\nmap_Kd red.png\n");
    const std::string wall = folder.write(
        "wall.obj",
        "mtllib wall.mtl\nusemtl wall\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1 4/1\n");
    std::vector<std::string> arguments{"render", wall, "--size", "16x16", "--view", "south", "--no-shadows"};
    const glm::vec4 textured = picture_from(arguments).at(8, 8);
    arguments.emplace_back("--no-textures");
    const glm::vec4 plain = picture_from(arguments).at(8, 8);
    CHECK(textured.g == 0);
    CHECK(plain.r == Approx(textured.r).margin(0.01));
    CHECK(plain.g == Approx(plain.r).margin(0.05));
}

TEST_CASE("render --set changes the scene of waves", "[apps]") {
    const auto moves = [](const char* amplitude) {
        const auto outline_at = [&](const char* time) {
            return picture_from({"render", "waves", "--size", "96x64", "--no-shadows", "--background",
                                 "transparent", "--time", time, "--set", "waves.terrain=false", "--set",
                                 "waves.particles=false", "--set", "waves.panel_radius=0", "--set",
                                 amplitude})
                .map([](glm::vec4 pixel) { return glm::vec4{pixel.a}; });
        };
        return difference(outline_at("0"), outline_at("1")).max > 0;
    };
    CHECK(moves("waves.amplitude=0.1"));
    CHECK_FALSE(moves("waves.amplitude=0"));
}

TEST_CASE("render --tile gives the whole picture, or names what no tile can hold", "[apps]") {
    const ScratchFolder folder;
    const auto render = [&](const std::string& look, const std::string& tile) {
        return command({"render", "shapes", "--size", "64x40", "--no-shadows", "--look", look, "--tile", tile,
                        "-o", folder / (tile + ".png")})
            .errors;
    };
    CHECK(render("ink", "23").empty());
    CHECK(render("ink", "64").empty());
    CHECK(difference(Picture::read_png(folder / "23.png"), Picture::read_png(folder / "64.png")).mean < 0.05);

    const std::string global =
        folder.write("global.json", R"({"version": 1, "effects": [{"effect": "canny"}]})");
    CHECK_THAT(render(global, "32"), Catch::Contains("canny") && Catch::Contains("tiles may show"));
    CHECK(render(global, "64").empty());
}

TEST_CASE("A paper size gives its pixels, and the PNG says its density", "[apps]") {
    const ScratchFolder folder;
    REQUIRE(command({"render", "sphere", "--no-shadows", "--size", "A6-portrait", "--dpi", "25.4", "-o",
                     folder / "a6.png"})
                .exit_code == 0);
    CHECK(Picture::read_png(folder / "a6.png").size() == glm::ivec2{105, 148});
    using namespace std::string_literals;
    CHECK(read_file(folder / "a6.png").find("pHYs\0\0\x03\xE8\0\0\x03\xE8\x01"s) !=
          std::string::npos); // 1,000 a metre

    const auto plan = nlohmann::json::parse(
        command({"explain", "--look", "none", "--size", "A0", "--format", "json"}).output);
    CHECK(plan["draws"][0]["width"] == 14043);
    CHECK(plan["draws"][0]["height"] == 9933);
}

TEST_CASE("A picture wider than the driver's limit is tiled unasked", "[apps]") {
    const Picture picture = picture_from({"render", "sphere", "--size", "40000x8", "--supersample", "1",
                                          "--no-shadows", "--background", "transparent"});
    const glm::ivec4 covered = covered_box(picture);
    CHECK(covered.x < 20000);
    CHECK(covered.z > 20000);
    CHECK(covered.z - covered.x < 16); // the sphere, in the middle and nowhere else
}

TEST_CASE("effects lists the whole catalogue in each format", "[apps]") {
    const auto& effects = inkpass::Catalogue::builtin().effects();
    const auto listed = nlohmann::json::parse(command({"effects", "--format", "json"}).output);
    const std::string text = command({"effects"}).output;
    const std::string page = command({"effects", "--format", "markdown"}).output;
    REQUIRE(listed.size() == effects.size());
    for (std::size_t index = 0; index < effects.size(); ++index) {
        const inkpass::Declaration& declared = effects[index].declaration();
        CHECK(listed[index]["name"] == declared.name());
        CHECK(text.find(declared.help()) != std::string::npos);
        CHECK(page.find("(images/effects/" + declared.name() + ".jpg)") != std::string::npos);
        REQUIRE(listed[index]["parameters"].size() == declared.parameters().size());
        for (const nlohmann::json& entry : listed[index]["parameters"]) {
            const inkpass::Parameter& parameter = declared.find(entry["name"].get<std::string>());
            CHECK(entry["type"] == name_of(parameter.type));
            CHECK(entry["default"] == nlohmann::json::parse(parameter.to_json(parameter.default_value)));
            CHECK(entry.value("max", parameter.range.max) == parameter.range.max);
            CHECK(entry.contains("min") == parameter.has_range());
        }
    }
}

TEST_CASE("looks, explain and objects describe what there is", "[apps]") {
    const std::string looks = command({"looks"}).output;
    for (const std::string& name : inkpass::Look::builtin_names()) {
        CHECK_THAT(looks, Catch::Contains(name));
    }
    CHECK(inkpass::Look::parse(command({"looks", "ink"}).output) == inkpass::Look::named("ink"));
    CHECK_THAT(command({"explain", "--look", "ink"}).output, Catch::Contains("outline"));
    CHECK_THAT(command({"explain", "--look", "ink", "--format", "dot"}).output, Catch::StartsWith("digraph"));
    CHECK_THAT(command({"objects", "city"}).output, Catch::Contains("\tcathedral\n"));
}

TEST_CASE("The installed command runs from any folder", "[apps]") {
    const ScratchFolder prefix;
    REQUIRE(run({"cmake", "--install", build_folder() / "apps", "--prefix", prefix / "first"}).exit_code ==
            0);
    std::filesystem::rename(prefix / "first", prefix / "moved");
    CHECK(std::filesystem::exists(prefix / "moved/bin/inkpass-viewer"));
    const Outcome outcome = run({"env", "-C", prefix.path(), "moved/bin/inkpass", "render", "shapes",
                                 "--look", "ink", "--size", "64x40", "-o", "ink.png"});
    REQUIRE(outcome.exit_code == 0);
    CHECK(Picture::read_png(prefix / "ink.png").size() == glm::ivec2{64, 40});
}

} // namespace test::programs
