// At each limit the last of the things still counts, and one more is refused.
#include "materials/rig.hpp"

#include <catch2/catch.hpp>

#include <numeric>
#include <set>

using namespace rig;

TEST_CASE("Eight ripples add up, and nine are refused", "[materials]") {
    const Model ground{square(2)};
    const Target target{{4, 4}};
    const SceneView view = target.plan(1);
    std::vector<Ripple> ripples(8, {.amplitude = 0.1F, .frequency = 0, .phase = glm::half_pi<float>()});
    target.draw(view, {}, ground, white, {.ripples = ripples});
    CHECK(point_at(view, 1, 1, target.depth.read().at(1, 1).r).y == Approx(0.8).margin(1e-3));
    ripples.emplace_back();
    CHECK_THROWS_WITH(target.draw(view, {}, ground, white, {.ripples = ripples}),
                      "there are 9 ripples in a deformation, but the limit is 8");
}

TEST_CASE("Six sections cut a box out of a solid, and seven are refused", "[materials]") {
    const Model block{box(glm::vec3{-3}, glm::vec3{3})};
    const Target target{{32, 32}};
    std::vector<Section> sections;
    for (int side = 0; side < 6; ++side) {
        const glm::vec3 normal = glm::mat3{side < 3 ? 1.0F : -1.0F}[side % 3];
        sections.push_back({.point = normal, .normal = normal, .color = {1, 0, 0}});
    }
    SceneView view = target.plan(2);
    view.sections = sections;
    CHECK(count_pixels(target.draw(view, {}, block, white), [](glm::vec4 pixel) { return pixel.r > 0; }) ==
          16 * 16);
    sections.emplace_back();
    view.sections = sections;
    CHECK_THROWS_WITH(target.draw(view, {}, block, white), "there are 7 sections, but the limit is 6");
}

TEST_CASE("Sixteen objects can be hidden, and seventeen are refused", "[materials]") {
    const Model tile{square(0.5F)};
    std::vector<std::uint32_t> ids(17);
    std::iota(ids.begin(), ids.end(), 1U);
    std::vector<glm::mat4> row;
    row.reserve(ids.size());
    for (const std::uint32_t id : ids) {
        row.push_back(glm::translate(glm::mat4{1}, {id - 9.0, 0, 0}));
    }
    const apps::GlName row_buffer = apps::create_buffer(row);
    const apps::GlName id_buffer = apps::create_buffer(ids);
    MeshView tiles = tile.view();
    tiles.instances = {{row_buffer}, {id_buffer}, ids.size()};

    const Target target{{17, 1}};
    SceneView view = target.plan(0.5F);
    view.hidden = std::span{ids}.first(16);
    target.draw(view, {}, [&](DrawScope& scope) {
        scope.draw({test::context(), tiles}, white, {.object_id = 0});
    });
    const std::vector<std::uint32_t> shown = target.ids.read_ids();
    CHECK(std::set(shown.begin(), shown.end()) == std::set<std::uint32_t>{0, 17});
    view.hidden = ids;
    CHECK_THROWS_WITH(target.draw(view, {}, tile, white), "there are 17 hidden objects, but the limit is 16");
}

TEST_CASE("Eight probes each show their own room, and nine are refused", "[materials]") {
    std::vector<Probe> rooms;
    rooms.reserve(9);
    for (int i = 0; i < 9; ++i) {
        rooms.push_back({{i - 3.5, 1, 0}, {{i - 4, -1, -1}, {i - 3, 2, 1}}, 0.1F});
    }
    const auto paint = [](const SceneView& face) {
        glClearBufferfv(GL_COLOR, 0, &glm::vec4{glm::inverse(face.view)[3].x + 4.5F, 0, 0, 1}[0]);
    };
    Probes probes{test::context(), 32};
    probes.capture(std::span{rooms}.first(8), paint);
    const Target target{{8, 1}};
    const test::Picture picture =
        target.draw(target.plan(0.5F), {.probes = &probes}, Model{square(4)}, Pbr{white.base, 1, 0});
    for (int i = 0; i < 8; ++i) {
        CHECK(picture.at(i, 0).r == Approx(i + 1).epsilon(0.01));
    }
    CHECK_THROWS_WITH(probes.capture(rooms, paint), "there are 9 probes, but the limit is 8");
}

TEST_CASE("Sixteen lights each cast a shadow, and seventeen are refused", "[materials]") {
    const Model roof{box({-2, 1, -1}, {0, 1.1F, 1})};
    const Target target{{4, 2}};
    const SceneView view = target.plan(1);
    std::vector<Light> suns(16, {.casts_shadows = true});
    ShadowMaps shadows{test::context(), 64};
    const auto render = [&] {
        shadows.render(suns, {{-2, 0, -1}, {2, 1.1F, 1}}, view, [&](const SceneView& map) {
            DrawScope{renderer(), map}.draw(roof, white);
        });
    };
    render();
    const test::Picture picture = target.draw(
        view, {.lights = suns, .sky = {}, .ground = {}, .shadows = &shadows}, Model{square(2)}, white);
    CHECK(picture.at(0, 0).r == 0);
    CHECK(picture.at(3, 0).r == Approx(16));
    suns.push_back(suns.back());
    CHECK_THROWS_WITH(render(), "there are 17 lights that cast shadows, but the limit is 16");
}
