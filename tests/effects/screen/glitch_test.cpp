#include <inkpass/effects/screen/glitch.hpp>

#include "effects/screen/in_tile.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

namespace {

/// Each channel holds the pixel's column, plus 1000 for green and 2000 for blue.
test::Picture glitched_columns(const inkpass::Glitch& glitch, float time = 0, int rows = 4000) {
    const test::Texture columns{GL_RGBA32F, test::Picture::generate({41, rows}, [](int x, int) {
                                    return glm::vec4{x, x + 1000, x + 2000, 1};
                                })};
    return test::render(test::look_of(glitch),
                        {.color = columns, .color_encoding = inkpass::Encoding::raw, .time = time},
                        GL_RGBA32F);
}

} // namespace

TEST_CASE("A glitch slips the given share of rows as wholes and parts their colours", "[screen]") {
    const test::Picture picture =
        glitched_columns({.tears = 0.3F, .blocks = 0, .size = 4, .shift = 10, .split = 2});
    int torn = 0;
    float farthest = 0;
    for (int y = 0; y < picture.height; ++y) {
        const glm::vec4 middle = picture.at(20, y);
        const float parting = middle.g - 1000 - middle.r;
        REQUIRE((parting == 4 || (parting == 2 && middle.g == 1020)));
        REQUIRE(middle.b - 1000 - middle.g == parting);
        REQUIRE(picture.at(25, y).g == middle.g + 5);
        torn += parting == 4 ? 1 : 0;
        farthest = std::max(farthest, std::abs(middle.g - 1020));
    }
    CHECK(torn / 4000.0 == Approx(0.3).margin(0.04));
    CHECK(farthest == 10);
}

TEST_CASE("A glitch swaps the colours of the given share of the picture", "[screen]") {
    const test::Picture picture = glitched_columns({.tears = 0, .blocks = 0.2F, .size = 4});
    const auto swapped =
        std::ranges::count_if(picture.pixels, [](glm::vec4 pixel) { return pixel.r >= 1000; });
    CHECK(static_cast<double>(swapped) / (41 * 4000) == Approx(0.2).margin(0.02));
}

TEST_CASE("A glitch changes at its rate and leaves the picture whole while it is calm", "[screen]") {
    const inkpass::Glitch usual{.size = 4, .rate = 10};
    CHECK(test::difference(glitched_columns(usual, 0.98F, 64), glitched_columns(usual, 1.02F, 64)).max == 0);
    CHECK(test::difference(glitched_columns(usual, 1, 64), glitched_columns(usual, 1.1F, 64)).max > 0);

    int whole = 0;
    for (int burst = 0; burst < 200; ++burst) {
        const test::Picture picture =
            glitched_columns({.rate = 4, .calm = 0.7F}, static_cast<float>(burst), 1);
        whole += picture.at(20, 0) == glm::vec4{20, 1020, 2020, 1} ? 1 : 0;
    }
    CHECK(whole / 200.0 == Approx(0.7).margin(0.1));
}

TEST_CASE("A glitch is the same in a tile", "[screen]") {
    CHECK(test::difference_in_tile(inkpass::Glitch{.tears = 0.8F, .blocks = 0.3F, .size = 8}) == 0);
}
