#include "apps/apps.hpp"
#include "import/load.hpp"
#include "render/compositor.hpp"
#include "scene/framing.hpp"
#include "support/context.hpp"

namespace test::programs {
namespace {

Picture numbers_of(const apps::Image& image) {
    return Picture::generate(image.size,
                             [&](int x, int y) { return image.at(x, image.size.y - 1 - y) / 255.0F; });
}

/// The share of pixels that agree within 2/255.
double agreement(const Picture& first, const Picture& second) {
    double agreeing = 0;
    for (std::size_t index = 0; index < first.pixels.size(); ++index) {
        const glm::vec4 gap = glm::abs(first.pixels[index] - second.pixels[index]);
        agreeing += std::max({gap.r, gap.g, gap.b, gap.a}) < 2.5F / 255 ? 1 : 0;
    }
    return agreeing / static_cast<double>(first.pixels.size());
}

struct Sitting {
    explicit Sitting(const std::string& name) : scene{apps::load_scene(name, {.up = apps::UpAxis::y})} {
        settings.camera = apps::default_camera(scene, settings.aspect());
    }

    Picture shoot(const inkpass::Look& look) {
        graph.look() = look;
        return numbers_of(compositor.render(graph, settings));
    }

    apps::Scene scene;
    apps::Compositor compositor{context(), scene};
    inkpass::PassGraph graph{context()};
    apps::RenderSettings settings{.size = {240, 150}, .supersample = 1};
};

inkpass::Look look_with(const std::string& layers) {
    return inkpass::Look::parse(R"({"version": 1, "effects": [)" + layers + "]}");
}

} // namespace

TEST_CASE("Every built-in look is the same in tiles of an odd size", "[apps]") {
    Sitting sitting{"shapes"};
    const auto check_tiles = [&](const inkpass::Look& look) {
        sitting.settings.tile = 0;
        const Picture whole = sitting.shoot(look);
        sitting.settings.tile = 97;
        CHECK(agreement(sitting.shoot(look), whole) >= 0.999);
    };
    for (const std::string& name : inkpass::Look::builtin_names()) {
        INFO(name);
        check_tiles(inkpass::Look::named(name));
    }
    sitting.settings.supersample = 3;
    check_tiles(look_with(
        R"({"effect": "depth"}, {"effect": "vignette"}, {"effect": "rgb_split"}, {"effect": "noise"})"));
}

TEST_CASE("A real city in sketch is the same in tiles", "[apps][slow]") {
    const auto map = test::shared_data("city/helsinki_centre.osm");
    if (!map) {
        return;
    }
    Sitting sitting{*map};
    sitting.settings.size = {1001, 701};
    sitting.settings.supersample = 2;
    sitting.settings.camera = apps::default_camera(sitting.scene, sitting.settings.aspect());
    const Picture whole = sitting.shoot(inkpass::Look::named("sketch"));
    sitting.settings.tile = 333;
    CHECK(agreement(sitting.shoot(inkpass::Look::named("sketch")), whole) >= 0.999);
}

TEST_CASE("Tiles cover a picture once, with aligned margins that end at its edge", "[apps]") {
    const auto rows = apps::cut_into_tiles({100, 50}, {37, 37}, 5, 4);
    int area = 0;
    for (const std::vector<apps::Tile>& row : rows) {
        for (const apps::Tile& tile : row) {
            area += tile.kept.size().x * tile.kept.size().y;
        }
    }
    CHECK(area == 100 * 50);
    CHECK(rows.at(0).at(1).drawn.low == glm::ivec2{32, 8});
    CHECK(rows.at(0).at(1).drawn.high == glm::ivec2{80, 50});
}

TEST_CASE("Each eye equals its mono render, side by side and in an anaglyph", "[apps]") {
    Sitting sitting{"shapes"};
    const inkpass::Look ink = inkpass::Look::named("ink");
    const glm::ivec2 size = sitting.settings.size;
    sitting.settings.stereo = apps::Stereo::anaglyph;
    const Picture anaglyph = sitting.shoot(ink);
    sitting.settings.stereo = apps::Stereo::side_by_side;
    sitting.settings.size.x *= 2;
    const Picture pair = sitting.shoot(ink);
    const std::array eyes{pair.crop({0, 0}, size), pair.crop({size.x, 0}, size)};
    CHECK(agreement(eyes[0], eyes[1]) < 0.99);

    for (const int eye : {0, 1}) {
        inkpass::PassGraph alone{context()};
        alone.add(ink);
        const apps::Surface surface{size, apps::Sample::uint8};
        const auto depth_range = sitting.compositor.shared_depth_range(alone, sitting.settings);
        alone.render(sitting.compositor.frame(sitting.settings, eye, depth_range), surface.target());
        CHECK(difference(eyes.at(eye), numbers_of(surface.read(false))).max == 0);
    }
    const Picture mixed = Picture::generate(size, [&](int x, int y) {
        return glm::mix(eyes[1].at(x, y), eyes[0].at(x, y), glm::bvec4{true, false, false, false});
    });
    CHECK(difference(anaglyph, mixed).max == 0);
}

TEST_CASE("A point of a wall has the same hatching and the same depth in both eyes", "[apps]") {
    const ScratchFolder folder;
    Sitting sitting{folder.write("wall.obj", box_obj({-30, -30, -11}, {30, 30, -10}) +
                                                 box_obj({-3.2, -9, -5}, {-2.3, -2, -4.9}, "post"))};
    // At half the distance of `at`, eyes 1 apart see the wall 100 * (1/10 - 1/20) = 5 pixels apart.
    sitting.settings = {
        .camera = {.eye = {0, 0, 0}, .at = {0, 0, -20}, .fov = glm::degrees(2 * std::atan(0.5F))},
        .size = {200, 100},
        .supersample = 1,
        .stereo = apps::Stereo::side_by_side,
        .eye_distance = 1.0F,
        .options = {.shadows = false}};
    const auto shifted_by = [](const Picture& pair, int pixels) {
        return agreement(pair.crop({25 + pixels, 40}, {50, 50}), pair.crop({125, 40}, {50, 50}));
    };
    const Picture hatched =
        sitting.shoot(look_with(R"({"effect": "fill", "color": "#707070"}, {"effect": "hatching"})"));
    CHECK(shifted_by(hatched, 5) >= 0.999);
    CHECK(shifted_by(hatched, 0) < 0.8);

    // Only the left eye sees the post, and still both map the wall's depth to one grey.
    CHECK(shifted_by(sitting.shoot(look_with(R"({"effect": "depth"})")), 5) == 1);
}

} // namespace test::programs
