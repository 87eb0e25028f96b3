#include "materials/rig.hpp"

#include <catch2/catch.hpp>

namespace rig {

TEST_CASE("Panes blend in the glass layer in any order and the nearest leaves its depth and id",
          "[materials][glass]") {
    const bool nearest_first = GENERATE(false, true);
    const bool reversed = GENERATE(false, true);
    const Target opaque;
    const Target glass;
    glass.clear(glm::vec4{1.0F}, 0.3F); // what an earlier frame left
    opaque.clear(glm::vec4{0.0F}, reversed ? 0.0F : 1.0F);
    SceneView view = opaque.plan(4);
    view.glass_framebuffer = glass.framebuffer;
    view.reversed_depth = reversed;
    view.projection = glm::scale(glm::mat4{1.0F}, {1, 1, reversed ? -1 : 1}) * view.projection;
    const Model sheet{square(1)};
    {
        DrawScope scope{renderer(), view, even_light};
        const auto lay = [&](glm::vec3 place, float alpha, std::uint32_t id) {
            scope.draw(sheet, Lambert{{.color = {1, 0, 0, alpha}}},
                       {glm::translate(glm::mat4{1.0F}, place), id});
        };
        for (const bool nearest : {nearest_first, !nearest_first}) {
            lay(nearest ? glm::vec3{0, 4, 0} : glm::vec3{1, 2, 0}, nearest ? 0.5F : 0.25F, nearest ? 7 : 8);
        }
        lay({0, -2, 0}, 0.5F, 9);
        lay({0, 0, 0}, 1.0F, 1); // hides the last pane, though it is drawn later
    }
    const auto at = [&](const test::Texture& texture, float x) {
        return seen_at(texture.read(), view, {x, 0, 0});
    };
    const auto id_at = [&](const Target& target, float x) {
        const glm::ivec2 pixel{pixel_of(view, {x, 0, 0})};
        return target.ids.read_ids().at(pixel.y * target.size.x + pixel.x);
    };
    const auto height_at = [&](const test::Texture& depth, float x) {
        return point_at(view, 0, 0, at(depth, x).r).y;
    };
    CHECK(at(glass.color, -0.5F).a == Approx(0.5));
    CHECK(at(glass.color, 0.5F).a == Approx(1 - 0.5 * 0.75));
    CHECK(at(glass.color, 0.5F).r == Approx(1 - 0.5 * 0.75));
    CHECK(at(glass.color, 3) == glm::vec4{0.0F});
    CHECK(height_at(glass.depth, 0.5F) == Approx(4).margin(1e-3));
    CHECK(height_at(glass.depth, 1.5F) == Approx(2).margin(1e-3));
    CHECK(id_at(glass, 0.5F) == 7);
    CHECK(id_at(glass, 1.5F) == 8);
    CHECK(id_at(glass, 3) == 0);
    CHECK(at(glass.normal, 0.5F).z == Approx(1));

    CHECK(id_at(opaque, 0.5F) == 1);
    CHECK(at(opaque.color, 1.5F) == glm::vec4{0.0F});
    CHECK(height_at(opaque.depth, 0.5F) == Approx(0).margin(1e-3));
}

TEST_CASE("A glass framebuffer that does not match the opaque one is refused", "[materials][glass]") {
    const Target opaque;
    const Target bytes{opaque.size, GL_RGBA8};
    for (const GLuint wrong : {GLuint{bytes.framebuffer}, GLuint{opaque.framebuffer}, 9999U}) {
        SceneView view = opaque.plan(4);
        view.glass_framebuffer = wrong;
        CHECK_THROWS_WITH(DrawScope(renderer(), view), Catch::Contains("SceneView::glass_framebuffer"));
    }
}

} // namespace rig
