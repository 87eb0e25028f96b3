#include "materials/rig.hpp"

#include "import/load.hpp"
#include "render/renderer.hpp"
#include "scene/framing.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

using namespace rig;

namespace {

float light_on_floor(const Light& light, glm::vec3 point) {
    const float distance = glm::distance(light.position, point);
    const glm::vec3 to_light = (light.position - point) / distance;
    const float outward = light.range > 0 ? std::min(distance / light.range, 1.0F) : 0.0F;
    const float attenuated = std::pow(1 - std::pow(outward, 4.0F), 2.0F) * light.intensity * to_light.y /
                             glm::dot(light.attenuation, {1, distance, distance * distance});
    if (light.type == LightType::point) {
        return attenuated;
    }
    const float cosine = glm::dot(-to_light, glm::normalize(light.direction));
    const float rim = glm::smoothstep(std::cos(glm::radians(light.spot_angle)),
                                      std::cos(glm::radians(0.9F * light.spot_angle)), cosine);
    return attenuated * std::pow(std::max(cosine, 0.0F), light.spot_exponent) * rim;
}

/// Renders the shadows of some draws, and then those draws under them.
test::Picture draw_shadowed(const Target& target, const SceneView& view, std::span<const Light> lights,
                            const Box& casters, const std::function<void(DrawScope&)>& draws,
                            int size = 256) {
    ShadowMaps shadows{test::context(), size};
    shadows.render(lights, casters, view, [&](const SceneView& map) {
        DrawScope scope{renderer(), map};
        draws(scope);
    });
    Lighting lighting = only(lights);
    lighting.shadows = &shadows;
    return target.draw(view, lighting, draws);
}

} // namespace

TEST_CASE("Attenuation and the spot cone match their formulae, for 1 and for 64 lights", "[materials]") {
    const Model ground{square(9)};
    const Target target{{48, 48}};
    const SceneView view = target.plan(4);
    std::vector<Light> lights;
    for (int i = GENERATE(1, 2, 64); i > 0; --i) {
        lights.push_back({.type = i % 2 == 0 ? LightType::point : LightType::spot,
                          .position = {3 * std::sin(i), 2 + i % 3, 3 * std::cos(i)},
                          .direction = {0.2F, -1, -0.3F},
                          .color = {1, 0, 0},
                          .intensity = 1.5F,
                          .attenuation = {0.5F, 0.2F, 0.1F},
                          .spot_exponent = 3,
                          .spot_angle = 40,
                          .range = i % 3 == 2 ? 5.0F : 0.0F});
    }
    const test::Picture expected = test::Picture::generate(target.size, [&](int x, int y) {
        glm::vec4 sum{0, 0, 0, 1};
        for (const Light& light : lights) {
            sum.r += light_on_floor(light, point_at(view, x, y, 0.5F));
        }
        return sum;
    });
    CHECK(test::difference(target.draw(view, only(lights), ground, white), expected).max < 0.1);
}

TEST_CASE("A point light casts shadows in all six directions, with no seam between them", "[materials]") {
    const Model room{box(glm::vec3{-4}, glm::vec3{4})};
    const Model block{box(glm::vec3{-0.25F}, glm::vec3{0.25F})};
    const Target target;
    const glm::vec3 lamp{0.3F, -0.2F, 0.1F};
    const std::array lights{Light{.type = LightType::point, .position = lamp, .casts_shadows = true}};
    for (int side = 0; side < 6; ++side) {
        CAPTURE(side);
        const glm::mat3 axes{side < 3 ? 1.0F : -1.0F};
        const glm::vec3 forward = axes[side % 3];
        const glm::vec3 aside = 0.3F * axes[(side + 1) % 3] + 0.15F * axes[(side + 2) % 3];
        const auto draws = [&](DrawScope& scope) {
            scope.draw(room, white);
            scope.draw(block, white, {glm::translate(glm::mat4{1}, lamp + 2.0F * (forward + aside))});
        };
        const SceneView view = target.perspective(3.0F * forward, 4.0F * forward, 160);
        const test::Picture picture =
            draw_shadowed(target, view, lights, {glm::vec3{-4}, glm::vec3{4}}, draws);
        const glm::vec3 behind = lamp + (forward + aside) * (4 - glm::dot(lamp, forward));
        CHECK(seen_at(picture, view, behind).r == 0);

        const test::Picture depth = target.depth.read();
        const test::Picture unshadowed = target.draw(view, only(lights), draws);
        int blemishes = 0;
        for (int i = 0; i < 96 * 96; ++i) {
            const bool clear =
                glm::distance(point_at(view, i % 96, i / 96, depth.pixels[i].r), behind) > 1.3F;
            blemishes += clear && picture.pixels[i].r < 0.9F * unshadowed.pixels[i].r ? 1 : 0;
        }
        CHECK(blemishes == 0);
    }
}

TEST_CASE("A sun, a spot and a point light each cast their own shadow at once", "[materials]") {
    const Model ground{square(6)};
    const Model block{box({-0.4F, 1.9F, -0.4F}, {0.4F, 2.1F, 0.4F})};
    const Target target;
    const std::array lights{
        Light{.direction = {1, -1, 0}, .color = {1, 0, 0}, .casts_shadows = true},
        Light{.type = LightType::point, .position = {9, 9, 9}, .intensity = 0},
        Light{.type = LightType::spot,
              .position = {2, 4, 0},
              .direction = {-1, -1, 0},
              .color = {0, 1, 0},
              .casts_shadows = true},
        Light{.type = LightType::point, .position = {0, 4, -2}, .color = {0, 0, 1}, .casts_shadows = true}};
    const SceneView view = target.plan(4);
    const test::Picture picture =
        draw_shadowed(target, view, lights, {{-1, 1, -1}, {1, 3, 1}}, [&](DrawScope& scope) {
            scope.draw(ground, white);
            scope.draw(block, white);
        });
    const auto lit_channels = [&](glm::vec3 point) {
        return glm::greaterThan(glm::vec3{seen_at(picture, view, point)}, glm::vec3{0.01F});
    };
    CHECK(lit_channels({2, 0, 0}).r == false);
    CHECK(lit_channels({2, 0, 0}).b == true);
    CHECK(lit_channels({-2, 0, 0}) == glm::bvec3{true, false, true});
    CHECK(lit_channels({0, 0, 2}) == glm::bvec3{true, true, false});
}

TEST_CASE("Sunlit faces have no acne at any slope, and shadows touch what casts them", "[materials]") {
    const Model ground{square(5)};
    const Model wall{box({-0.05F, 0, -2}, {0.05F, 0.2F, 2})};
    const Target target{{128, 128}};
    for (const float elevation : {4.0F, 20.0F, 55.0F, 89.0F}) {
        CAPTURE(elevation);
        const float sine = std::sin(glm::radians(elevation));
        const std::array sun{
            Light{.direction = {std::cos(glm::radians(elevation)), -sine, 0.0F}, .casts_shadows = true}};
        const SceneView view = target.plan(1);
        const test::Picture picture = draw_shadowed(
            target, view, sun, {{-5, 0, -5}, {5, 0.2F, 5}},
            [&](DrawScope& scope) {
                scope.draw(ground, white);
                scope.draw(wall, white);
            },
            1024);
        CHECK(test::difference(picture.crop({0, 0}, {60, 128}), {{60, 128}, {sine, sine, sine, 1}}).max <
              0.01);
        CHECK((elevation > 80 || seen_at(picture, view, {0.06F, 0, 0}).r == 0));
    }
}

TEST_CASE("A sun over two kilometres still shows the shadow of a post at the camera's feet", "[materials]") {
    const Model ground{square(1000, 8)};
    const Model post{box({-0.2F, 0, -0.2F}, {0.2F, 3, 0.2F})};
    const Target target{{128, 128}};
    SceneView view = target.perspective({1, 2, 7}, {1, 0.5F, 0});
    view.projection = glm::perspective(0.7F, 1.0F, 0.5F, 3000.0F);
    const std::array sun{Light{.direction = {0.6F, -0.8F, 0}, .casts_shadows = true}};
    const test::Picture picture = draw_shadowed(
        target, view, sun, {{-1000, 0, -1000}, {1000, 60, 1000}},
        [&](DrawScope& scope) {
            scope.draw(ground, white);
            scope.draw(post, white);
        },
        1024);
    CHECK(seen_at(picture, view, {1.5F, 0, 0}).r < 0.01F);
    CHECK(seen_at(picture, view, {1.5F, 0, 0.6F}).r == Approx(0.8));
    CHECK(seen_at(picture, view, {20, 0, -200}).r == Approx(0.8));
}

TEST_CASE("The apps' shadows are the same in a tile as in the whole picture", "[materials]") {
    const apps::Scene scene = apps::load_scene("shapes");
    const apps::Camera camera = apps::default_camera(scene, 1);
    const apps::Viewpoint whole{camera.view(), apps::fit_projection(scene, camera, 1)};
    const auto colors = [&](const apps::Shot& shot) {
        apps::Renderer fresh{test::context(), scene};
        test::Picture picture{shot.size, {}};
        glGetTextureImage(fresh.render(shot).color, 0, GL_RGBA, GL_FLOAT, shot.size.x * shot.size.y * 16,
                          picture.pixels.data());
        return picture;
    };
    const glm::mat4 top_right = glm::scale(glm::translate(glm::mat4{1}, {-1, -1, 0}), {2, 2, 1});
    const test::Picture tile = colors({{whole.view, top_right * whole.projection}, {64, 64}, whole});
    CHECK(test::difference(tile, colors({whole, {128, 128}}).crop({64, 64}, {64, 64})).mean < 0.05);
}

TEST_CASE("Halftone inks a cast shadow as it inks the dark, and leaves the sunlit paper bare",
          "[materials]") {
    const Model ground{square(4)};
    const Model roof{box({-6, 2, -4}, {-1.5F, 2.01F, 4})}; // its shadow ends at x = 0
    const Target target{{128, 64}};
    const std::array sun{Light{.direction = {0.6F, -0.8F, 0}, .intensity = 1.5F, .casts_shadows = true}};
    const test::Picture picture =
        draw_shadowed(target, target.plan(0.7F), sun, {{-6, 0, -4}, {4, 2.01F, 4}}, [&](DrawScope& scope) {
            scope.draw(ground, Halftone{.ink = {}, .spacing = 0.175F, .angle = 0});
            scope.draw(roof, white);
        });
    const test::Picture shade = picture.crop({8, 8}, {48, 48});
    CHECK(1 - shade.shrunk(48).at(0, 0).r == Approx(0.7).margin(0.035));
    CHECK(count_pixels(shade, [](glm::vec4 pixel) { return pixel.r > 0.9F; }) >
          48 * 48 / 10); // dots, not grey
    CHECK(picture.crop({72, 8}, {48, 48}).shrunk(48).at(0, 0).r == Approx(1));
}
