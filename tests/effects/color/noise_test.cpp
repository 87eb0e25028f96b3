#include <inkpass/effects/color/noise.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>

TEST_CASE("noise has no bias and the spread of its amount and follows the time", "[noise]") {
    const test::Picture grey{{128, 128}, {0.5F, 0.5F, 0.5F, 1}};
    const test::Texture color{GL_RGBA32F, grey};
    const auto at_time = [&](float time) {
        return test::render(test::look_of(inkpass::Noise{0.2F}),
                            {.color = color, .color_encoding = inkpass::Encoding::raw, .time = time},
                            GL_RGBA32F);
    };
    const test::Picture noisy = at_time(1);
    CHECK(noisy.shrunk(128).at(0, 0).g == Approx(0.5).margin(0.002));
    CHECK(test::difference(noisy, grey).mean ==
          Approx(255 * 0.2 / 3).epsilon(0.02)); // of a triangular distribution
    CHECK(test::difference(noisy, at_time(1)).max == 0);
    CHECK(test::difference(noisy, at_time(1 + 1.0F / 24)).mean > 10);
}
