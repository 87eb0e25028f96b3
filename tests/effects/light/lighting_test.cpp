#include <inkpass/effects/light/lighting.hpp>

#include "effects/light/stages.hpp"
#include "materials/rig.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

using inkpass::materials::Light;
using inkpass::materials::LightType;

/// Point and spot lights of many colours, up to 3 above a square of 10 about the origin.
std::vector<Light> scattered_lights(int count, float range) {
    std::vector<Light> lights;
    lights.reserve(count);
    for (int i = 0; i < count; ++i) {
        const glm::vec3 share =
            glm::fract(static_cast<float>(i + 1) * glm::vec3{0.8191725F, 0.6710436F, 0.5497005F});
        lights.push_back({.type = i % 3 == 1 ? LightType::spot : LightType::point,
                          .position = share * glm::vec3{10, 3, 10} - glm::vec3{5, -0.2F, 5},
                          .direction = {share.y - 0.5F, -0.6F, share.x - 0.5F},
                          .color = {share.z, share.x, share.y},
                          .intensity = range > 0 ? 1.5F : 8.0F / static_cast<float>(count),
                          .attenuation = {1, 0.2F, 0.5F},
                          .spot_exponent = 4 * share.x,
                          .spot_angle = 15 + 65 * share.z,
                          .range = range});
    }
    return lights;
}

TEST_CASE("Lighting equals the Lambert material under the same lights", "[lighting]") {
    const auto [count, range] = GENERATE(table<int, float>({{0, 0}, {5, 0}, {127, 0}, {127, 2.5F}}));
    const bool orthographic = GENERATE(false, true);
    CAPTURE(count, range, orthographic);
    std::vector<Light> lights = scattered_lights(count, range);
    lights.push_back({.direction = {0.4F, -1, -0.2F}, .intensity = 0.1F});
    const inkpass::materials::Lighting lighting{
        .lights = lights, .sky = {0.2F, 0.2F, 0.3F}, .ground = {0.1F, 0, 0}};

    const rig::Target target{{150, 110}};
    const rig::SceneView view =
        orthographic ? target.parallel({6, 7, 11}, {}, 5) : target.perspective({6, 7, 11});
    const rig::Model floor{rig::square(5)};
    const rig::Model box{rig::box({-3, 0, -1}, {-1.5F, 2, 2})};
    const rig::Model ball{rig::sphere()};
    const auto draws = [&](rig::DrawScope& scope) {
        scope.draw(floor, rig::Lambert{{{0.9F, 0.8F, 0.7F}}});
        scope.draw(box, rig::Lambert{{{0.4F, 0.9F, 0.6F}}});
        scope.draw(ball, rig::white, {glm::translate(glm::mat4{1}, {2, 1, 1})});
    };
    const inkpass::Frame frame{.color = target.color,
                               .depth = target.depth,
                               .normal = target.normal,
                               .view = view.view,
                               .projection = view.projection};
    target.draw(view, lighting, draws);
    const Picture forward = render({}, frame);
    target.draw(view, rig::even_light, draws);
    const inkpass::DeferredLighting deferred{
        .lights = lights, .sky = lighting.sky, .ground = lighting.ground};
    CHECK(difference(render(look_of(deferred), frame), forward).max <= 2);
}

TEST_CASE("No tile loses one of thousands of lights", "[lighting][portable]") {
    const Lens lens = GENERATE(Lens::perspective, Lens::orthographic, Lens::shifted);
    const int count = GENERATE(33, 1500);
    CAPTURE(lens, count);
    std::vector<Light> lights = scattered_lights(count, 0.8F);
    const Shot shot = shoot(courtyard_solids(), courtyard({1, 1}).view, projection_of(lens), {90, 67});
    const Picture wanted = Picture::generate(shot.size(), [&](int x, int y) {
        const glm::vec3 point = world_point(shot, x, y);
        const glm::vec3 normal = glm::transpose(glm::mat3{shot.view}) * glm::vec3{shot.normal.at(x, y)};
        glm::vec3 sum{shot.id(x, y) == 0 ? 1.0F : 0.0F};
        for (const Light& light : lights) {
            const float away = glm::distance(light.position, point);
            if (away < light.range && shot.id(x, y) != 0) {
                const glm::vec3 toward = (light.position - point) / away;
                const float cosine = std::max(-glm::dot(toward, glm::normalize(light.direction)), 1e-6F);
                const float angle = glm::radians(light.spot_angle);
                const float cone = std::pow(cosine, light.spot_exponent) *
                                   glm::smoothstep(std::cos(angle), std::cos(0.9F * angle), cosine);
                sum += glm::vec3{light.color.linear()} * light.intensity *
                       std::max(glm::dot(normal, toward), 0.0F) * (light.type == LightType::spot ? cone : 1) *
                       std::pow(1 - std::pow(away / light.range, 4.0F), 2.0F) /
                       glm::dot(light.attenuation, {1, away, away * away});
            }
        }
        return to_display({glm::min(sum * glm::vec3{to_linear(shot.color.at(x, y))}, 1.0F), 1});
    });
    const HostFrame host{shot};
    const inkpass::DeferredLighting lighting{.lights = lights, .sky = {}, .ground = {}};
    CHECK(difference(render(look_of(lighting), host.frame), wanted).max <= 2);
}

TEST_CASE("Glass and what lies behind it are each lit at their own depth", "[lighting]") {
    const Shot wall = grey_wall(10, 1, {33, 33});
    const std::array sheet{Solid{{0, 0, 5}, {9, 9, 0.01F}}};
    const Shot pane = shoot(sheet, wall.view, wall.projection, wall.size());
    HostFrame host{wall};
    const Glazing glazing{host.frame, pane, glm::vec4{0.4F}};
    const auto light_with_lamp_before = [&](const Shot& shot) {
        const glm::vec3 place = world_point(shot, 16, 16) - sight_line(shot, 16, 16);
        const inkpass::DeferredLighting lighting{
            .lights = {{.type = LightType::point, .position = place, .range = 3}}, .sky = {}, .ground = {}};
        return render(look_of(lighting), host.frame).at(16, 16).r;
    };
    // One unit from a lamp of range 3, white comes out as 0.99. The host blends in encoded values.
    CHECK(light_with_lamp_before(pane) == Approx(0.4 * 0.99).margin(2.0 / 255));
    CHECK(light_with_lamp_before(wall) == Approx(0.6 * 0.99).margin(2.0 / 255));
}

TEST_CASE("Lights survive a look's file, and a short row is a plain point light", "[lighting]") {
    inkpass::Look look =
        inkpass::Look::parse(R"({"effects": [{"effect": "lighting", "lights": [[1, 2, 3, 9]]}]})");
    inkpass::LightList& list = look.layers[0].effect.as<inkpass::DeferredLighting>()->lights;
    list.push_back({.type = LightType::spot, .direction = {1, 0, 0}, .spot_angle = 20});
    list.push_back({.direction = {0, 0, -2}, .intensity = 3});
    inkpass::Look read = inkpass::Look::parse(look.to_json());
    const std::vector<Light> lights =
        read.layers[0].effect.as<inkpass::DeferredLighting>()->lights.to_vector();
    REQUIRE(lights.size() == 3);
    CHECK((lights[0].type == LightType::point && lights[0].position == glm::vec3{1, 2, 3}));
    CHECK((lights[0].range == 9 && lights[0].intensity == 1 && lights[0].color == Light{}.color));
    CHECK((lights[1].type == LightType::spot && lights[1].spot_angle == 20));
    CHECK((lights[2].type == LightType::directional && lights[2].intensity == 3));
}

TEST_CASE("A light that cannot be is refused by its number", "[lighting]") {
    const auto parse = [](const std::string& rows) {
        return inkpass::Look::parse(R"({"effects": [{"effect": "lighting", "lights": )" + rows + "}]}");
    };
    CHECK_THROWS_WITH(parse("[[0, 0, 0, 1], [0, 0, 0, -1]]"), Catch::Contains("the range of light 2 is -1"));
    CHECK_THROWS_WITH(parse("[[0, 0, 0, 1, 1]]"), Catch::Contains("light 1 has 5 numbers"));
    CHECK_THROWS_WITH((inkpass::LightList{Light{.type = LightType::spot, .direction = {}}}),
                      Catch::Contains("the direction of light 1 is zero"));
    CHECK_THROWS_WITH(inkpass::DeferredLighting{std::vector<Light>(4097)}.check(),
                      Catch::Contains("the limit is 4096"));
}

TEST_CASE("Moving the lights compiles nothing, and they are the same in a tile", "[lighting]") {
    const HostFrame host{courtyard({200, 150})};
    inkpass::PassGraph graph{context()};
    graph.add(inkpass::DeferredLighting{scattered_lights(40, 2)});
    const Picture before = render(graph, host.frame);
    const auto compiled = context().statistics().programs_compiled;
    graph.look().layers[0].effect.as<inkpass::DeferredLighting>()->lights = scattered_lights(300, 1);
    CHECK(difference(render(graph, host.frame), before).max > 20);
    CHECK(context().statistics().programs_compiled == compiled);
    CHECK(share_alike_in_tile(graph.look(), host.frame) >= 0.999);
}

} // namespace
} // namespace test::light
