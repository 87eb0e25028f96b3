// Lines follow what the materials leave visible, and not the meshes that were sent.
#include "materials/rig.hpp"

#include "support/render.hpp"

#include <inkpass/effects/lines/outline.hpp>

#include <catch2/catch.hpp>

using namespace rig;

namespace {

struct Rectangle {
    glm::vec2 center;
    glm::vec2 half;
};

/// Outlines a white plan of 96 pixels and 6 units, and expects lines along these rectangles and nowhere else.
void check_outlines(std::span<const Section> sections, const std::function<void(DrawScope&)>& draws,
                    const std::vector<Rectangle>& expected) {
    const Target target;
    SceneView view = target.plan(3);
    view.sections = sections;
    target.clear(glm::vec4{1});
    {
        DrawScope scope{renderer(), view, even_light};
        draws(scope);
    }
    const test::Picture picture =
        test::render(test::look_of(inkpass::Outline{.silhouette_width = 3, .border_width = 3}),
                     {.color = target.color,
                      .depth = target.depth,
                      .normal = target.normal,
                      .object_id = target.ids,
                      .view = view.view,
                      .projection = view.projection});
    int gaps = 0;
    int strays = 0;
    for (int i = 0; i < 96 * 96; ++i) {
        const glm::vec3 point = point_at(view, i % 96, i / 96, 0.5F);
        float pixels_away = 96;
        for (const auto& [center, half] : expected) {
            const glm::vec2 beyond = glm::abs(glm::vec2{point.x, point.z} - center) - half;
            pixels_away = std::min(pixels_away, 16 * std::abs(std::max(beyond.x, beyond.y)));
        }
        gaps += pixels_away < 1 && picture.pixels[i].r > 0.5F ? 1 : 0;
        strays += pixels_away > 2 && picture.pixels[i].r < 0.95F ? 1 : 0;
    }
    CHECK(gaps == 0);
    CHECK(strays == 0);
}

} // namespace

TEST_CASE("The outline of a clipped box runs along the cut", "[materials]") {
    const Model block{box(glm::vec3{-2}, glm::vec3{2})};
    const std::array sections{Section{.color = {1, 1, 1}},
                              Section{.point = {1, 0, 0}, .normal = {1, 0, 0}, .color = {1, 1, 1}}};
    check_outlines(sections, [&](DrawScope& scope) { scope.draw(block, white, {.object_id = 1}); },
                   {{{-0.5F, 0}, {1.5F, 2}}});
}

TEST_CASE("The outline of a cut-out runs round the leaf, and not round its card", "[materials]") {
    const Model card{square(2)};
    const test::Texture leaf{GL_RGBA8, test::Picture::generate({4, 4}, [](int x, int y) {
                                 return glm::vec4{1, 1, 1, x == 2 && (y == 1 || y == 2) ? 1 : 0};
                             })};
    glTextureParameteri(leaf, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    check_outlines({},
                   [&](DrawScope& scope) {
                       scope.draw(card, Lambert{{{1, 1, 1}, leaf, 0.5F}}, {.object_id = 1});
                   },
                   {{{0.5F, 0}, {0.5F, 1}}});
}

TEST_CASE("Each instance has its own outline, also where two touch", "[materials]") {
    const Model cube{box()};
    const apps::GlName transforms = apps::create_buffer(
        std::vector{glm::translate(glm::mat4{1}, {-1, 0, 0}), glm::translate(glm::mat4{1}, {1, 0, 0.5F})});
    const apps::GlName ids = apps::create_buffer(std::vector<std::uint32_t>{1, 2});
    MeshView pair = cube.view();
    pair.instances = {{transforms}, {ids}, 2};
    check_outlines({},
                   [&](DrawScope& scope) {
                       scope.draw({test::context(), pair}, white);
                   },
                   {{{-1, 0}, {1, 1}}, {{1, 0.5F}, {1, 1}}});
}
