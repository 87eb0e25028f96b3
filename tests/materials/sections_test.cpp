#include "materials/rig.hpp"

#include "demos/modelling.hpp"

#include <catch2/catch.hpp>

using namespace rig;

namespace {

constexpr Section red_cut{.point = {0, 0.25F, 0}, .color = {1, 0, 0}};

bool is_cap(glm::vec4 pixel) {
    return pixel == glm::vec4{1, 0, 0, 1};
}

test::Picture draw_cut(const Target& target, SceneView view, std::vector<Section> sections,
                       const std::function<void(DrawScope&)>& draws) {
    view.sections = sections;
    return target.draw(view, {}, draws);
}

} // namespace

TEST_CASE("A section of a hollow box is capped over exactly its walls, on every material", "[materials]") {
    apps::Scene scene;
    apps::MeshBuilder builder;
    apps::carve_box(builder, scene.add_material({}), {glm::vec3{-1}, glm::vec3{1}},
                    {{glm::vec3{-0.5F}, glm::vec3{0.5F}}});
    apps::Mesh hollow = scene.meshes.at(builder.finish_meshes(scene).front());
    for (std::size_t i = 0; i < hollow.indices.size(); i += 9) {
        std::swap(hollow.indices[i], hollow.indices[i + 1]); // as real models do
    }
    const Model model{hollow};
    const Target target{{64, 64}};
    const SceneView view = target.plan(2);
    for (const Material& material : std::initializer_list<Material>{Lambert{}, Toon{}, Gooch{}, Pbr{},
                                                                    Halftone{}, Wireframe{.width = 0}}) {
        CAPTURE(material.index());
        const test::Picture picture = draw_cut(target, view, {red_cut}, [&](DrawScope& scope) {
            scope.draw(model, material, {.object_id = 5});
        });
        CHECK(count_pixels(picture, is_cap) == 32 * 32 - 16 * 16);
        const test::Picture depth = target.depth.read();
        CHECK(point_at(view, 20, 20, depth.at(20, 20).r).y == Approx(0.25).margin(1e-4));
        CHECK(point_at(view, 32, 32, depth.at(32, 32).r).y == Approx(-0.5).margin(1e-4));
        CHECK(target.ids.read_ids()[20 * 64 + 20] == 5);
        CHECK(target.normal.read().at(20, 20).z == Approx(1));
    }
}

TEST_CASE("Sections cut each other's caps, and a sheet gets none", "[materials]") {
    const Model cube{box()};
    const Model sheet{square(1)};
    const Target target{{64, 64}};
    const auto draw_cube = [&](DrawScope& scope) { scope.draw(cube, Lambert{}); };
    CHECK(count_pixels(draw_cut(target, target.plan(2),
                                {red_cut, {.point = {0.5F, 0, 0}, .normal = {1, 0, 0}}}, draw_cube),
                       is_cap) == 32 * 24);
    CHECK(count_pixels(draw_cut(target, target.plan(2), {{.cap = Cap::none, .color = {1, 0, 0}}}, draw_cube),
                       is_cap) == 0);
    CHECK(count_pixels(draw_cut(target, target.plan(2), {red_cut},
                                [&](DrawScope& scope) { scope.draw(sheet, Lambert{}); }),
                       is_cap) == 0);
}

TEST_CASE("Draws in a row with one id are capped as one solid, also with the eye between them",
          "[materials]") {
    const Model sheet{square(1)};
    const Target target{{64, 64}};
    const auto lids = [&](std::uint32_t second_id) {
        return draw_cut(target, target.perspective({0, 0.8F, 0}), {red_cut}, [&](DrawScope& scope) {
            scope.draw(sheet, Lambert{}, {glm::translate(glm::mat4{1}, {0, -1, 0}), 1});
            scope.draw(sheet, Toon{}, {glm::translate(glm::mat4{1}, {0, 1, 0}), second_id});
        });
    };
    CHECK(count_pixels(lids(1), is_cap) == 64 * 64);
    CHECK(count_pixels(lids(2), is_cap) == 0);
}

TEST_CASE("A hatched cap has diagonal lines at the given spacing", "[materials]") {
    const Model cube{box()};
    const Target target{{128, 128}};
    const Section hatched{.cap = Cap::hatched, .color = {0, 0, 0}, .hatch_spacing = 0.25F * std::sqrt(0.5F)};
    const test::Picture picture =
        draw_cut(target, target.plan(1), {hatched}, [&](DrawScope& scope) { scope.draw(cube, Lambert{}); });
    const auto moved = [&](glm::ivec2 by) {
        return test::difference(picture.crop({20, 20}, {64, 64}), picture.crop(20 + by, {64, 64})).mean;
    };
    CHECK(moved({16, 0}) < 0.1);
    CHECK(moved({8, 0}) > 50);
    CHECK(std::min(moved({5, 5}), moved({5, -5})) < 0.1);
}

TEST_CASE("A cap in a target with no stencil bits is refused with the remedy", "[materials]") {
    const Target target{{4, 4}};
    const test::Texture depth{GL_DEPTH_COMPONENT24, target.size};
    glNamedFramebufferTexture(target.framebuffer, GL_DEPTH_STENCIL_ATTACHMENT, 0, 0);
    glNamedFramebufferTexture(target.framebuffer, GL_DEPTH_ATTACHMENT, depth, 0);
    CHECK_THROWS_WITH(draw_cut(target, target.plan(1), {red_cut}, [](DrawScope&) {}),
                      Catch::Contains("Cap::none"));
}
