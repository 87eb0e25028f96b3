#include <inkpass/effects/screen/ascii.hpp>

#include "effects/screen/in_tile.hpp"

#include <catch2/catch.hpp>
#include <glm/geometric.hpp>

namespace {

constexpr glm::ivec2 text_cell{24, 40};
const inkpass::Ascii white_text{.size = 40, .colored = 0, .color = {1, 1, 1}, .background = {0, 0, 0}};

float ink_in_cell(const test::Picture& text, int column) {
    float ink = 0;
    for (const glm::vec4& pixel : text.crop({column * text_cell.x, 0}, text_cell).pixels) {
        ink += pixel.g;
    }
    return ink;
}

} // namespace

TEST_CASE("Each brighter tone of ascii is a heavier character, or a lighter one on paper", "[screen]") {
    const test::Picture tones = test::Picture::generate(text_cell * glm::ivec2{10, 1}, [](int x, int) {
        const int tone = x / text_cell.x;
        return glm::vec4{glm::vec3{0.05F + 0.1F * static_cast<float>(tone)}, 1};
    });
    const test::Picture on_screen = test::apply(test::look_of(white_text), tones);
    inkpass::Ascii printed = white_text;
    std::swap(printed.color, printed.background);
    const test::Picture on_paper = test::apply(test::look_of(printed), tones);
    CHECK(ink_in_cell(on_screen, 0) == 0);
    for (int tone = 1; tone < 10; ++tone) {
        CAPTURE(tone);
        CHECK(ink_in_cell(on_screen, tone) > ink_in_cell(on_screen, tone - 1));
        CHECK(ink_in_cell(on_paper, 9 - tone) == Approx(24 * 40 - ink_in_cell(on_screen, tone)).margin(1));
    }
    // The dash is a line of 16 pixels, drawn with a round pen of 4.
    CHECK(ink_in_cell(on_screen, 3) == Approx(16 * 4 + 3.1416 * 4).epsilon(0.02));
}

TEST_CASE("Ascii lays a stroke along an edge", "[screen]") {
    const auto along = GENERATE(glm::ivec2{1, 0}, glm::ivec2{3, 5}, glm::ivec2{0, 1}, glm::ivec2{-3, 5});
    const glm::ivec2 middle = text_cell / 2;
    const glm::vec2 direction = glm::normalize(glm::vec2{along});
    const auto beside = [&](int x, int y) {
        return glm::dot(glm::vec2{x, y} + 0.5F - glm::vec2{middle}, {-direction.y, direction.x});
    };
    const test::Picture text =
        test::apply(test::look_of(white_text), test::Picture::generate(text_cell, [&](int x, int y) {
                        return glm::vec4{glm::vec3{beside(x, y) > 0 ? 0.8F : 0.2F}, 1};
                    }));
    CHECK(ink_in_cell(text, 0) > 90);
    for (int i = 0; i < text_cell.x * text_cell.y; ++i) {
        REQUIRE((text.pixels[i].g == 0 || std::abs(beside(i % text_cell.x, i / text_cell.x)) < 3));
    }
}

TEST_CASE("A character takes the hue of its cell", "[screen]") {
    const test::Picture text =
        test::apply(test::look_of(inkpass::Ascii{.size = 40}), {text_cell, {1, 0.2F, 0, 1}});
    CHECK(test::difference(text.crop(text_cell / 2, {1, 1}), {{1, 1}, {1, 0.2F, 0, 1}}).max <= 1);
}

TEST_CASE("Ascii is the same in a tile", "[screen]") {
    CHECK(test::difference_in_tile(inkpass::Ascii{}) <= 1);
}
