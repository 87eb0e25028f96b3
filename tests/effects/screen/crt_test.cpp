#include <inkpass/effects/screen/crt.hpp>

#include "effects/screen/in_tile.hpp"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

TEST_CASE("The lines and stripes of a tube have their spacing and keep the light", "[screen]") {
    const inkpass::Crt flat{
        .spacing = 8, .scanlines = 0.6F, .stripes = 0.3F, .bulge = 0, .corners = 0, .vignette = 0};
    const test::Picture grey{{48, 48}, {0.2F, 0.2F, 0.2F, 1}};
    const test::Picture tube = test::apply_raw(test::look_of(flat), grey);
    CHECK(test::difference(tube.shrunk(24), grey.shrunk(24)).max < 0.1);
    CHECK(test::difference(tube.crop({0, 0}, {30, 30}), tube.crop({6, 8}, {30, 30})).max < 0.1);
    // These rows lie a sixteenth of a period from a line's middle and from a gap's. A line of 0.2 swells a
    // little.
    const double swing = 0.6 * (1 - 0.55 * 0.2) * std::cos(std::numbers::pi / 8);
    CHECK(tube.at(0, 4).g / tube.at(0, 0).g == Approx((1 + swing) / (1 - swing)).epsilon(0.001));
    for (int channel = 0; channel < 3; ++channel) {
        const glm::vec4 stripe = tube.at(2 * channel + 1, 4);
        CHECK(stripe[channel] == std::max({stripe.r, stripe.g, stripe.b}));
    }
}

TEST_CASE("A tube bulges by the given share and is black around", "[screen]") {
    const inkpass::Crt bare{
        .spacing = 2, .scanlines = 0, .stripes = 0, .bulge = 0.2F, .corners = 0, .vignette = 0};
    const test::Picture places = test::Picture::generate({200, 100}, [](int x, int y) {
        return glm::vec4{glm::vec2{x, y} + 0.5F, 1, 1};
    });
    const test::Picture tube = test::apply_raw(test::look_of(bare), places);
    for (const glm::ivec2 pixel : {glm::ivec2{100, 50}, {30, 20}, {170, 88}, {5, 50}}) {
        const glm::vec2 from_middle = glm::vec2{pixel} + 0.5F - glm::vec2{100, 50};
        const glm::vec2 shown{tube.at(pixel.x, pixel.y)};
        CHECK(shown.x ==
              Approx(100 + from_middle.x * (1 + 0.2 * std::pow(from_middle.y / 50, 2))).margin(0.05));
        // The beam blends two lines along a curve.
        CHECK(shown.y ==
              Approx(50 + from_middle.y * (1 + 0.2 * std::pow(from_middle.x / 100, 2))).margin(0.25));
    }
    CHECK(tube.at(8, 4).b == 0);
    CHECK(tube.at(100, 0).b == Approx(1).margin(0.01));
}

TEST_CASE("A tube is the same in a tile", "[screen]") {
    CHECK(test::difference_in_tile(inkpass::Crt{.bulge = 0.3F}) <= 1);
}
