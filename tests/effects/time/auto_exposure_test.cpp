#include <inkpass/effects/time/auto_exposure.hpp>

#include "support/player.hpp"

#include <catch2/catch.hpp>

TEST_CASE("Auto exposure brings the geometric mean to the key and ignores black",
          "[auto_exposure][portable]") {
    const test::Texture thirds{GL_RGBA32F, test::Picture::generate({384, 64}, [](int x, int) {
                                   return glm::vec4{glm::vec3{x < 96 ? 0.5F : x < 288 ? 0.0F : 32.0F}, 1};
                               })};
    test::Player player{test::look_of(inkpass::AutoExposure{.key = 0.2F}), thirds.size(), GL_RGBA32F};
    const test::Picture picture = player.play({.color = thirds});
    CHECK(picture.at(0, 0).g == Approx(0.5 * 0.2 / 4).epsilon(0.01));
    CHECK(picture.at(383, 0).g == Approx(32 * 0.2 / 4).epsilon(0.01));
}

TEST_CASE("Auto exposure goes half the way in a half-life and all of it at a cut", "[auto_exposure]") {
    const int rate = GENERATE(1, 30);
    test::Player player{
        test::look_of(inkpass::AutoExposure{.key = 0.25F, .half_life = 1}), {4, 4}, GL_RGBA32F};
    player.play({0.25F, 0.25F, 0.25F, 1}, 0);
    const glm::vec4 four_stops_up{4, 4, 4, 1};
    float shown = 0;
    for (int frame = 1; frame <= rate; ++frame) {
        shown = player.play(four_stops_up, static_cast<float>(frame) / static_cast<float>(rate)).g;
    }
    CHECK(shown == Approx(1).epsilon(0.01));
    player.graph.forget();
    CHECK(player.play(four_stops_up, 1).g == Approx(0.25).epsilon(0.01));
    player.graph.look().set("auto_exposure.most_stops=1");
    CHECK(player.play(four_stops_up, 0).g == Approx(2).epsilon(0.01));
}
