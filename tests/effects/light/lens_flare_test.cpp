#include <inkpass/effects/light/lens_flare.hpp>

#include "effects/light/stages.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

using inkpass::LensFlare;

constexpr glm::ivec2 flare_size{320, 240};
constexpr glm::vec2 flare_center{160, 120};

/// What the flare adds to a dark picture with a light of 4 by 4 pixels at an offset from its centre.
Picture flare_of(const LensFlare& flare, glm::vec2 offset, float luminance) {
    const auto is_lit = [&](int x, int y) {
        return glm::all(
            glm::lessThan(glm::abs(glm::vec2{x, y} + 0.5F - flare_center - offset), glm::vec2{2}));
    };
    const Picture lamp = Picture::generate(flare_size, [&](int x, int y) {
        return glm::vec4{glm::vec3{is_lit(x, y) ? luminance : 0}, 1};
    });
    const Picture flared = apply_raw(look_of(flare), lamp);
    return Picture::generate(flare_size, [&](int x, int y) { return flared.at(x, y) - lamp.at(x, y); });
}

/// A channel's centroid as an offset from the centre, and its sum.
glm::vec3 centroid_of(const Picture& picture, int channel) {
    glm::dvec3 sum{0};
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            sum += picture.at(x, y)[channel] * glm::vec3{glm::vec2{x, y} + 0.5F - flare_center, 1};
        }
    }
    return {sum.x / sum.z, sum.y / sum.z, sum.z};
}

TEST_CASE("The first ghost is the light's image through the centre, with red outermost", "[lens_flare]") {
    const glm::vec2 offset{70, -40};
    const LensFlare flare{.intensity = 1, .ghosts = 1, .halo = 0, .dispersion = 0.1F};
    const Picture picture = flare_of(flare, offset, 100);
    CHECK(glm::distance(glm::vec2{centroid_of(picture, 0)}, -offset / 0.9F) < 0.5F);
    CHECK(glm::distance(glm::vec2{centroid_of(picture, 1)}, -offset) < 0.5F);
    CHECK(glm::distance(glm::vec2{centroid_of(picture, 2)}, -offset / 1.1F) < 0.5F);
    CHECK(centroid_of(flare_of(flare, offset, 50), 1).z ==
          Approx(centroid_of(picture, 1).z / 2).epsilon(0.01));
}

TEST_CASE("A ghost is even within its radius and dark beyond it", "[lens_flare]") {
    const glm::vec2 offset{60, 30};
    const Picture picture = flare_of({.ghosts = 1, .size = 0.1F, .halo = 0}, offset, 100);
    const auto green_at = [&](float pixels) {
        return picture.bilinear(flare_center - offset + glm::vec2{0, pixels}).g;
    };
    REQUIRE(green_at(0) > 0.01F);
    for (const float pixels : {3.0F, 6.0F, 9.0F, 12.0F}) {
        CHECK(green_at(pixels) == Approx(green_at(0)).epsilon(0.1));
    }
    CHECK(green_at(38) < 0.02F * green_at(0));
}

TEST_CASE("All ghosts lie on the line through the light and the centre, and dim light has none",
          "[lens_flare]") {
    const LensFlare flare{.ghosts = 8, .halo = 0};
    const Picture picture = flare_of(flare, {50, 0}, 100);
    CHECK(mean_red(picture) > 0);
    CHECK(mean_red(picture.crop({0, 0}, {flare_size.x, 80})) == 0);
    CHECK(mean_red(picture.crop({0, 160}, {flare_size.x, 80})) == 0);
    CHECK(mean_red(flare_of({}, {50, 0}, 0.4F)) == Approx(0).margin(1e-7));
}

} // namespace
} // namespace test::light
