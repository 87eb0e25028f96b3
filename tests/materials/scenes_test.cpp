// The materials on real models, in the built-in scenes and on the command line.
#include "materials/rig.hpp"

#include "import/load.hpp"
#include "render/room.hpp"
#include "render/scene_painter.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

using namespace rig;

namespace {

test::Outcome run_inkpass(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), (test::build_folder() / "bin/inkpass").string());
    return test::run(arguments);
}

test::Picture rendered(std::vector<std::string> arguments, const std::string& size = "256x160") {
    const test::ScratchFolder folder;
    arguments.insert(arguments.begin(), {"render", "--size", size, "-o", (folder / "out.png").string()});
    const test::Outcome outcome = run_inkpass(arguments);
    INFO(outcome.errors);
    REQUIRE(outcome.exit_code == 0);
    return test::Picture::read_png(folder / "out.png");
}

bool is_pure_red(glm::vec4 pixel) {
    return pixel.r > 0.9F && pixel.g < 0.1F;
}

/// Whether no step or sharp fold of more than `step` in depth lies within two pixels, at any slope. Beside a
/// ledge, the filter rightly shows a penumbra even to the sun.
bool is_unbroken(const test::Picture& depth, int x, int y, float step) {
    for (int i = 0; i < 25; ++i) {
        const glm::ivec2 away{i % 5 - 2, i / 5 - 2};
        const float ends = depth.at(x + away.x, y + away.y).r + depth.at(x - away.x, y - away.y).r;
        if (std::abs(ends - 2 * depth.at(x, y).r) > step) {
            return false;
        }
    }
    return depth.at(x, y).r < 1;
}

/// The share of the ink in `lines` that has none within a pixel of it in `other`.
double unmatched_ink(const test::Picture& lines, const test::Picture& other) {
    double inked = 0;
    double unmatched = 0;
    for (int i = 0; i < lines.width * lines.height; ++i) {
        float darkest = 1;
        for (int near = 0; near < 9; ++near) {
            darkest =
                std::min(darkest, other.at(i % lines.width + near % 3 - 1, i / lines.width + near / 3 - 1).r);
        }
        inked += lines.pixels[i].r < 0.6F ? 1 : 0;
        unmatched += lines.pixels[i].r < 0.6F && darkest > 0.75F ? 1 : 0;
    }
    return unmatched / inked;
}

} // namespace

TEST_CASE("Seen from the sun, real models show no shadow, and so have no acne", "[materials]") {
    // A town is seen from closer, or its buildings would be all ledges.
    const auto [name, zoom] =
        GENERATE(table<std::string, float>({{"buildings/engel_house/engel_house.obj", 1},
                                            {"buildings/AC14-FZK-Haus.ifc", 1},
                                            {"city/munich_altstadt/munich_altstadt.obj", 8},
                                            {"city/munich_olympiadorf.osm", 6},
                                            {"objects/egyptian_cat_statue.glb", 1.5F},
                                            {"objects/MaterialsVariantsShoe.glb", 1.5F},
                                            {"objects/low_poly_tree.glb", 1.5F}}));
    CAPTURE(name);
    const auto path = test::shared_data(name);
    if (!path) {
        return;
    }
    const apps::Scene scene = apps::load_scene(path->string());
    apps::ScenePainter painter{test::context(), scene};
    const apps::RenderOptions options{
        .ground = false, .textures = false, .material = Lambert{}, .own_colors = false};
    const Target target{{256, 256}};
    const float radius = scene.bounds.radius();
    const std::array sun{Light{.direction = -options.sun, .casts_shadows = true}};
    SceneView view =
        target.perspective(scene.bounds.center() + 2 * radius * options.sun, scene.bounds.center());
    const float half = radius / zoom;
    view.projection = glm::ortho(-half, half, -half, half, 0.0F, 4 * radius);
    const float pixel_in_depth = 2 * half / 256 / (4 * radius);
    ShadowMaps shadows{test::context(), 1024};
    shadows.render(sun, {scene.bounds.min, scene.bounds.max}, view,
                   [&](const SceneView& map) { painter.draw(map, {}, options); });

    painter.draw(view, {.lights = sun}, options);
    const test::Picture bare = target.color.read();
    painter.draw(view, {.lights = sun, .shadows = &shadows}, options);
    const test::Picture shadowed = target.color.read();
    const test::Picture depth = target.depth.read();
    int judged = 0;
    int specks = 0;
    for (int i = 0; i < 256 * 256; ++i) {
        if (is_unbroken(depth, i % 256, i / 256, pixel_in_depth)) {
            ++judged;
            specks += shadowed.pixels[i].r < 0.97F * bare.pixels[i].r ? 1 : 0;
        }
    }
    CHECK(judged > 3000);
    CHECK(specks == 0);
}

TEST_CASE("The cube room's floor reflects what a mirrored camera sees", "[materials]") {
    const auto path = test::shared_data("buildings/cube_room/cube-room.gltf");
    if (!path) {
        return;
    }
    const apps::Scene scene = apps::load_scene(path->string());
    apps::ScenePainter painter{test::context(), scene};
    const auto draw_room = [&](const SceneView& view) { painter.draw(view, even_light, {.ground = false}); };
    const Probe probe = apps::find_room(scene).value_or(Probe{});
    const glm::vec3 middle{probe.position.x, probe.room.min.y + 0.02F, probe.position.z};
    const Target target{{96, 96}};
    const SceneView view =
        target.perspective(middle + glm::vec3{2, 1.5F, 2}, middle + glm::vec3{-0.5F, 0, -1}, 30);

    SceneView mirrored = view;
    const std::array below{Section{middle, {0, -1, 0}, Cap::none}};
    mirrored.view = glm::translate(glm::scale(glm::translate(view.view, middle), {1, -1, 1}), -middle);
    mirrored.sections = below;
    draw_room(mirrored);
    const test::Picture truth = target.color.read();

    const Model floor_mirror{square(20)};
    const auto reflection_with = [&](const Box& room) {
        Probes probes{test::context(), 128};
        probes.capture(std::array{Probe{probe.position, room}}, draw_room);
        return target.draw(view, {.probes = &probes}, [&](DrawScope& scope) {
            scope.draw(floor_mirror, Pbr{white.base, 1, 0}, {glm::translate(glm::mat4{1}, middle)});
        });
    };
    const test::Picture reflection = reflection_with(probe.room);
    CHECK(test::difference(reflection, truth).mean <
          test::difference(reflection_with({glm::vec3{-500}, glm::vec3{500}}), truth).mean / 2);

    // A box is right only for what lies on it: here two walls and their corner, without the cubes before
    // them.
    CHECK(test::difference(reflection.crop({16, 8}, {56, 40}), truth.crop({16, 8}, {56, 40})).mean < 2);
}

TEST_CASE("One command cuts a floor plan of the FZK house, with its walls filled", "[materials]") {
    const auto path = test::shared_data("buildings/AC14-FZK-Haus.ifc");
    if (!path) {
        return;
    }
    // The house is 12 by 10 metres, with outer walls 0.3 thick and inner ones 0.24: 100 pixels to a square
    // metre.
    const test::Picture plan =
        rendered({path->string(), "--view", "plan", "--ortho-height", "16", "--section", "2.45", "--set",
                  "section.color=#ff0000", "--no-shadows"});
    CHECK(count_pixels(plan, is_pure_red) / 100.0 == Approx(17).margin(4));
}

TEST_CASE("In ink, the plan of the FZK house has a line on each face of a wall, and clear rooms",
          "[materials]") {
    const auto path = test::shared_data("buildings/AC14-FZK-Haus.ifc");
    if (!path) {
        return;
    }
    const test::Picture plan = rendered({path->string(), "--view", "plan", "--ortho-height", "12",
                                         "--section", "1.2", "--look", "ink", "--no-shadows"},
                                        "480x360");
    const auto tone = [&](float east, float north) {
        return plan.bilinear(glm::vec2{240, 180} + 30.0F * glm::vec2{east, north}).r;
    };
    for (const auto& [west, east] : {std::pair{-6.0F, -5.7F}, {-2.2F, -1.96F}, {5.7F, 6.0F}}) {
        CAPTURE(west);
        const float fill = tone((west + east) / 2, 1.27F);
        CHECK(tone(west, 1.27F) < 0.4F);
        CHECK(tone(east, 1.27F) < 0.4F);
        CHECK(fill < tone(3.5F, 1.27F) - 0.1F);
    }
    const test::Picture hall = plan.crop({190, 140}, {80, 60}); // with its opening to the living room
    CHECK(count_pixels(hall, [](glm::vec4 pixel) { return pixel.r < 0.85F; }) == 0);
}

TEST_CASE("The options --material, --section and --set reach the picture", "[materials]") {
    const std::vector<std::string> cut{
        "sphere",    "--view", "plan",         "--ortho-height", "4",
        "--section", "y=1.6",  "--no-shadows", "--set",          "section.color=#ff0000"};
    CHECK(count_pixels(rendered(cut), is_pure_red) ==
          Approx(M_PI * 32 * 32).epsilon(0.05)); // 40 pixels to a unit
    CHECK(count_pixels(
              rendered({"sphere", "--view", "plan", "--ortho-height", "4", "--no-ground", "--material",
                        "wireframe", "--set", "wireframe.face_color=#ff0000", "--set", "material.width=0"}),
              is_pure_red) == Approx(M_PI * 40 * 40).epsilon(0.05));
}

TEST_CASE("A wrong material option gets one line that names it", "[materials]") {
    const test::ScratchFolder folder;
    const auto refusal = [&](std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"render", "sphere", "-o", (folder / "out.png").string()});
        const test::Outcome outcome = run_inkpass(arguments);
        CHECK(outcome.exit_code != 0);
        CHECK(std::ranges::count(outcome.errors, '\n') == 1);
        return outcome.errors;
    };
    CHECK_THAT(refusal({"--material", "velvet"}), Catch::Contains("lambert|toon"));
    CHECK_THAT(refusal({"--material", "toon", "--set", "material.band=3"}), Catch::Contains("bands"));
    CHECK_THAT(refusal({"--set", "material.bands=3"}), Catch::Contains("--material"));
    CHECK_THAT(refusal({"--section", "w=3"}), Catch::Contains("HEIGHT"));
    CHECK_THAT(refusal({"--section", "0,0,0,0,0,0"}), Catch::Contains("normal"));
}

TEST_CASE("A baked file shows the same view as its model, also under ink", "[imposter]") {
    const test::ScratchFolder folder;
    const std::string baked = (folder / "shapes.imposter").string();
    REQUIRE(run_inkpass({"bake", "shapes", "--up", "z", "--resolution", "256", "-o", baked}).exit_code == 0);
    const auto picture = [](const std::string& scene) {
        return rendered({scene, "--up", "z", "--eye", "60,-90,50", "--at", "0,0,8", "--look", "ink",
                         "--no-shadows", "--no-ground"});
    };
    const test::Picture imposter = picture(baked);
    const test::Picture mesh = picture("shapes");
    CHECK(test::difference(imposter, mesh).psnr > 26);
    CHECK(unmatched_ink(mesh, imposter) < 0.01);
    CHECK(unmatched_ink(imposter, mesh) < 0.02);
}

TEST_CASE("The scenes of the materials keep their looks", "[materials][golden]") {
    test::check_golden("scene_hall", rendered({"hall"}), 48, 0.3);
    test::check_golden("scene_waves", rendered({"waves", "--time", "1"}), 48, 0.3);
    test::check_golden("scene_house_wireframe",
                       rendered({"house", "--material", "wireframe", "--set", "material.edges=features"}), 48,
                       0.3);
    test::check_golden("scene_tree_toon", rendered({"tree", "--material", "toon"}), 48, 0.3);
    test::check_golden("scene_crowd", rendered({"crowd", "--supersample", "1", "--no-shadows"}), 128, 0.3);
}
