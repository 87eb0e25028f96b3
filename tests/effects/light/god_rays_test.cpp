#include <inkpass/effects/light/god_rays.hpp>

#include "effects/light/stages.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

using inkpass::GodRays;

/// A black beam across the sky.
Shot beam_in_sky(Lens lens) {
    const std::array beam{Solid{{0.5F, 1, 0}, {1.5F, 0.5F, 0.2F}, 1, glm::vec3{0}}};
    return shoot(beam, glm::lookAt(glm::vec3{1, -2, 14}, {0, 0, 0}, {0, 1, 0}), projection_of(lens),
                 {120, 90});
}

TEST_CASE("God rays are the integral of the sky's light along the way to the sun", "[god_rays]") {
    const Shot shot = beam_in_sky(Lens::perspective);
    const HostFrame host{shot};
    const GodRays rays{.position = {0.6F, 0.85F}, .intensity = 1, .color = {1, 1, 1}, .clouds = 0};
    const glm::vec2 sun = rays.position * glm::vec2{shot.size()};
    const float reach = rays.reach * static_cast<float>(shot.size().y);
    const Picture scene = shot.color.map(to_linear);
    const Picture wanted = Picture::generate(shot.size(), [&](int x, int y) {
        constexpr int samples = 200;
        const glm::vec2 start = glm::vec2{x, y} + 0.5F;
        const glm::vec2 way = (sun - start) * std::min(reach / glm::distance(sun, start), 1.0F);
        glm::vec4 sum{0};
        for (int i = 0; i < samples; ++i) {
            const float share = (static_cast<float>(i) + 0.5F) / samples;
            const glm::vec2 place = start + share * way;
            const float away = 2 * glm::distance(place, sun) / reach;
            sum += std::exp(-2 * share * glm::length(way) / reach) *
                   glm::vec4{glm::vec3{scene.bilinear(place)} / (1 + away * away), 1};
        }
        return glm::vec4{glm::vec3{scene.at(x, y) + sum / sum.a}, 1};
    });
    const Difference apart = difference(light_of(look_of(rays), host.frame), wanted);
    CHECK(apart.mean < 1);
    CHECK(apart.max < 13); // a twentieth, for the blur of two interpolations at the shadow's edge
}

TEST_CASE("A sun in the world casts the rays of its place in the picture, and none from behind",
          "[god_rays]") {
    const Shot shot = beam_in_sky(GENERATE(Lens::perspective, Lens::shifted));
    const HostFrame host{shot};
    const glm::vec3 to_sun{0.05F, 0.35F, -1};
    const glm::vec2 position = place_of(shot, 1e5F * to_sun) / glm::vec2{shot.size()};
    const Picture plain = render({}, host.frame);
    const Picture placed = render(look_of(GodRays{.position = position}), host.frame);
    CHECK(difference(placed, plain).max > 20);
    CHECK(difference(render(look_of(GodRays{.direction = -to_sun}), host.frame), placed).max <= 1);
    CHECK(difference(render(look_of(GodRays{.direction = to_sun}), host.frame), plain).max <= 1);
}

TEST_CASE("An orthographic camera sees parallel god rays", "[god_rays]") {
    const Shot shot = beam_in_sky(Lens::orthographic);
    const HostFrame host{shot};
    const Picture picture = light_of(look_of(GodRays{.direction = {0, -1, 0}, .clouds = 0}), host.frame);
    const auto light_at = [&](float x, float y) { return picture.bilinear(place_of(shot, {x, y, 0})).r; };
    for (const float y : {0.0F, -1.5F}) {
        CHECK(light_at(-0.7F, y) == Approx(light_at(1.7F, y)).margin(0.002));
        CHECK(light_at(1.7F, y) < light_at(2.3F, y) - 0.01F);
    }
}

TEST_CASE("God rays are the same in a tile", "[god_rays]") {
    const HostFrame host{courtyard({200, 150})};
    CHECK(share_alike_in_tile(look_of(GodRays{.position = {0.4F, 0.7F}, .reach = 0.3F}), host.frame) >=
          0.999);
}

} // namespace
} // namespace test::light
