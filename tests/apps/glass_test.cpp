#include "apps/apps.hpp"
#include "render/compositor.hpp"
#include "scene/mesh_builder.hpp"
#include "support/context.hpp"
#include "support/engine.hpp"

namespace test::programs {
namespace {

/// A glass table top over a white floor and a white cube, seen from above at ten pixels a unit.
struct GlassTable {
    static apps::Scene build(float opacity) {
        apps::Scene scene;
        const auto add = [&](const char* name, const apps::Material& material, glm::vec3 low,
                             glm::vec3 high) {
            apps::MeshBuilder builder;
            builder.box(scene.add_material(material), low, high);
            builder.finish(scene, {.object_id = scene.add_object(name)});
        };
        add("top", {.color = {0, 0, 1}, .opacity = opacity}, {-3, 2, -2}, {3, 2.1F, 2});
        add("floor", {.color = {1, 1, 1}}, {-2, -1, -4}, {6, 0, 4});
        add("cube", {.color = {1, 1, 1}}, {-1, 0, -1}, {1, 1, 1});
        return scene;
    }

    explicit GlassTable(float opacity = 0.25F) : scene{build(opacity)} {
        settings.camera = {{0, 20, 0}, {0, 0, 0}};
        settings.camera.orthographic = true;
        settings.camera.set_half_height(5);
        settings.options.sun = {-1, 1, 0};
    }

    Picture shoot(const std::string& layers = "") {
        graph.look() = inkpass::Look::parse(R"({"version": 1, "effects": [)" + layers + "]}");
        const apps::Image image = compositor.render(graph, settings);
        return Picture::generate(image.size,
                                 [&](int x, int y) { return image.at(x, image.size.y - 1 - y) / 255.0F; });
    }

    apps::Scene scene;
    apps::Compositor compositor{context(), scene};
    inkpass::PassGraph graph{context()};
    apps::RenderSettings settings{.size = {120, 100}, .supersample = 1};
};

constexpr const char* lines_on_white = R"({"effect": "fill", "color": "#ffffff"}, {"effect": "outline"})";

} // namespace

TEST_CASE("A highlight in the apps shows an object under another that hides it", "[apps][screen]") {
    GlassTable table{1.0F};
    const auto middle = [&](const std::string& hidden) {
        const Picture picture = table.shoot(R"({"effect": "fill", "color": "#000000"},
            {"effect": "highlight", "objects": [3], "colors": ["#ff0000"], "tint": 1, "hidden": )" +
                                            hidden + "}");
        return glm::vec2{picture.at(picture.width / 2, picture.height / 2).r,
                         picture.at(picture.width / 2 + 15, picture.height / 2).r};
    };
    CHECK(middle("0") == glm::vec2{0, 0});
    CHECK(middle("0.6").x == Approx(0.6).margin(0.005));
    CHECK(middle("0.6").y == 0);
}

TEST_CASE("Light and lines pass through glass unless it is made opaque", "[apps][glass]") {
    GlassTable table;
    const bool opaque = table.settings.options.opaque_glass = GENERATE(false, true);
    const Picture plain = table.shoot();
    CHECK((plain.at(100, 50) == plain.at(100, 85)) !=
          opaque); // where the top's shadow would fall, and beside it
    CHECK((plain.at(60, 50).r > 0.7F) != opaque);
    CHECK(plain.at(60, 50).b > plain.at(60, 50).r + 0.05F);

    const Picture lines = table.shoot(lines_on_white);
    CHECK(lines.at(60, 69).g < 0.3F); // the rim of the top
    CHECK(lines.at(60, 59).g > 0.3F); // that of the cube under it
    CHECK((lines.at(60, 59).g < 0.9F) != opaque);
}

TEST_CASE("Only a picture that shows glass has a layer for it", "[apps][glass]") {
    GlassTable solid{1};
    CHECK(solid.compositor.frame(solid.settings, 0).glass.color == 0);
    GlassTable table;
    CHECK(table.compositor.frame(table.settings, 0).glass.color != 0);
    table.settings.options.hidden = {1};
    CHECK(table.compositor.frame(table.settings, 0).glass.color == 0);
}

TEST_CASE("Glass is masked and cut like any object and keeps its alpha on a clear background",
          "[apps][glass]") {
    GlassTable table;
    const Picture masked =
        table.shoot(R"({"effect": "fill", "color": "#ff0000", "mask": {"names": ["top"]}})");
    CHECK(masked.at(60, 50) == glm::vec4{1, 0, 0, 1});
    CHECK(masked.at(100, 50).g > 0.5F);

    table.settings.options.sky = false;
    table.settings.options.background = {0, 0, 0, 0};
    const Picture clear = table.shoot();
    CHECK(clear.at(35, 50).a == Approx(1 - 0.75 * 0.75).margin(0.01)); // two faces
    CHECK(clear.at(25, 50).a == 0);
    CHECK(clear.at(60, 50).a == 1);

    table.settings.options.sections = {{.point = {0, 2.05F, 0}, .color = {0, 1, 0}}};
    CHECK(table.shoot().at(35, 50) == glm::vec4{0, 1, 0, 1});
    table.settings.options.sections = {{.point = {0, 1.5F, 0}}};
    CHECK(table.shoot().at(35, 50).a == 0);
}

TEST_CASE("Glass is the same in tiles and in both eyes", "[apps][glass]") {
    GlassTable table;
    table.settings.camera = {{6, 9, 11}, {0, 0, 0}};
    const std::string layers = R"({"effect": "ambient_occlusion"}, {"effect": "outline"})";
    const Picture whole = table.shoot(layers);
    table.settings.tile = 47;
    CHECK(share_differing(table.shoot(layers), whole, 2) < 0.001);
    table.settings.tile = 0;
    table.settings.size.x *= 2;
    table.settings.stereo = apps::Stereo::side_by_side;
    table.settings.eye_distance = 0.0F;
    CHECK(share_differing(table.shoot(layers).crop({120, 0}, whole.size()), whole, 2) < 0.001);
}

TEST_CASE("render --opaque-glass hides what lies behind a pane", "[apps][glass]") {
    const ScratchFolder folder;
    folder.write("shop.mtl", "newmtl red\nKd 1 0 0\nnewmtl pane\nKd 0 0 1\nd 0.2\n");
    std::vector<std::string> arguments{
        "render",
        folder.write("shop.obj", "mtllib shop.mtl\nusemtl red\n" + box_obj({-1, 0, -1}, {1, 2, 0}, "goods") +
                                     "usemtl pane\n" + box_obj({-1, 0, 1}, {1, 2, 1.1}, "window")),
        "--view",
        "south",
        "--size",
        "16x16",
        "--no-shadows"};
    const glm::vec4 seen = picture_from(arguments).at(8, 8);
    CHECK(seen.r > seen.b);
    arguments.emplace_back("--opaque-glass");
    const glm::vec4 hidden = picture_from(arguments).at(8, 8);
    CHECK(hidden.r < hidden.b);
}

} // namespace test::programs
