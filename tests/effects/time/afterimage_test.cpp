#include <inkpass/effects/time/afterimage.hpp>

#include "support/player.hpp"

#include <catch2/catch.hpp>

TEST_CASE("An afterimage halves with each half-life at any frame rate and then is gone",
          "[afterimage][portable]") {
    const int rate = GENERATE(10, 120);
    test::Player player{test::look_of(inkpass::Afterimage{.half_life = 0.5F}), {2, 2}, GL_RGBA32F};
    const glm::vec4 grey = test::to_linear({0.5F, 0.5F, 0.5F, 1});
    CHECK(player.play(glm::vec4{1}, 0).r == Approx(1).margin(1e-3));
    glm::vec4 shown{0};
    for (int frame = 1; frame <= 5 * rate; ++frame) {
        shown = test::to_display(player.play(grey, static_cast<float>(frame) / static_cast<float>(rate)));
        if (frame == rate / 2 || frame == rate) {
            CHECK(shown.r == Approx(frame == rate ? 0.625 : 0.75).margin(2.0 / 255));
        }
    }
    CHECK(shown.r == Approx(0.5).margin(0.5 / 255));
}

TEST_CASE("An afterimage can keep only what was lighter or darker", "[afterimage]") {
    using Trail = inkpass::Afterimage::Trail;
    const Trail trail = GENERATE(Trail::light, Trail::dark);
    test::Player player{test::look_of(inkpass::Afterimage{1, trail}), {2, 2}};
    player.play({1, 0, 0, 1}, 0);
    const glm::vec4 shown = player.play({0, 1, 0, 1}, 1);
    CHECK(shown.r == Approx(trail == Trail::light ? 0.5 : 0).margin(1.0 / 255));
    CHECK(shown.g == Approx(trail == Trail::light ? 1 : 0.5).margin(1.0 / 255));
}
