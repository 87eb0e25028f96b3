#include <inkpass/effects/screen/shock_wave.hpp>

#include "effects/screen/in_tile.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_projection.hpp>

#include <algorithm>
#include <cmath>

TEST_CASE("A shock wave magnifies a ring that grows with time, and nothing else", "[screen]") {
    const test::Picture places = test::Picture::generate({201, 101}, [](int x, int y) {
        return glm::vec4{x, y, 0, 1};
    });
    const test::Texture color{GL_RGBA32F, places};
    const auto wave_at = [&](float time) {
        const inkpass::ShockWave wave{
            .radius = 100.0F / 101, .width = 20.0F / 101, .progress = 0, .rate = 0.5F};
        return test::render(test::look_of(wave),
                            {.color = color, .color_encoding = inkpass::Encoding::raw, .time = time},
                            GL_RGBA32F);
    };
    CHECK(test::difference(wave_at(0), places).max / 255 < 0.01);
    for (const int ring : {30, 70}) {
        const float gone = static_cast<float>(ring) / 100;
        const test::Picture picture = wave_at(2 * gone);
        for (int x = 101; x < 201; ++x) {
            CAPTURE(ring, x);
            const float u = std::clamp(static_cast<float>(x - 100 - ring) / 10, -1.0F, 1.0F);
            const double bend = 0.8 * (1 - gone * gone) * 10 * u * std::pow(1 - u * u, 2);
            REQUIRE(picture.at(x, 50).r == Approx(x - bend).margin(0.02));
            REQUIRE(picture.at(x, 50).r > picture.at(x - 1, 50).r);
        }
        CHECK(picture.at(100, 50 + 35).g - 50 == Approx(picture.at(100 + 35, 50).r - 100).margin(0.02));
    }
}

TEST_CASE("A shock wave starts where the camera sees a point of the scene", "[screen]") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    const auto draw = [&](const inkpass::ShockWave& wave) {
        return test::render(test::look_of(wave), host.frame);
    };
    const glm::vec3 point{-2, 2, 1};
    const glm::vec2 seen{glm::project(point, shot.view, shot.projection, glm::vec4{0, 0, 1, 1})};
    CHECK(test::difference(draw({.in_world = true, .position = point}), draw({.center = seen})).max <= 1);
    const glm::vec3 behind_the_eye{12, 10.4F, 21};
    CHECK(test::difference(draw({.in_world = true, .position = behind_the_eye}), draw({.strength = 0})).max ==
          0);
}

TEST_CASE("A shock wave is the same in a tile", "[screen]") {
    CHECK(test::difference_in_tile(inkpass::ShockWave{.width = 0.9F}) <= 2);
}
