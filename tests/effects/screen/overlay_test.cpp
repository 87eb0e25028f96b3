#include <inkpass/effects/screen/overlay.hpp>

#include "effects/screen/in_tile.hpp"

#include <catch2/catch.hpp>

namespace {

using inkpass::Overlay;

Overlay::Picture overlay_picture(const test::Picture& image) {
    std::vector<float> numbers;
    for (const glm::vec4& pixel : image.pixels) {
        numbers.insert(numbers.end(), {pixel.r, pixel.g, pixel.b, pixel.a});
    }
    return Overlay::Picture{inkpass::Table{{image.size(), 1}, inkpass::Format::rgba8, std::move(numbers)}};
}

/// The image over a picture, once as a file and once as a user texture.
test::Picture overlaid(Overlay overlay, const test::Picture& image, const test::Picture& below,
                       float opacity = 1) {
    const test::Texture color{GL_RGBA8, below};
    const test::Texture texture{GL_RGBA8, image};
    inkpass::Frame frame{.color = color};
    if (GENERATE(true, false)) {
        overlay.file = overlay_picture(image);
    } else {
        overlay.texture = 1;
        frame.user_textures[1] = texture;
    }
    return test::render({{{overlay, {.opacity = opacity}}}}, frame);
}

test::Picture black_picture(glm::ivec2 size) {
    return {size, {0, 0, 0, 1}};
}

} // namespace

TEST_CASE("An overlay of the picture's size is a cross-fade", "[screen]") {
    const test::Picture from = test::random_picture({37, 23}, 1);
    const test::Picture to = test::random_picture({37, 23}, 2);
    const test::Picture wanted = test::Picture::generate(
        from.size(), [&](int x, int y) { return glm::mix(from.at(x, y), to.at(x, y), 0.3F); });
    CHECK(test::difference(overlaid({}, to, from, 0.3F), wanted).max <= 1);
}

TEST_CASE("An overlay takes the rectangle that its fit and size and position and margin give", "[screen]") {
    using Fit = Overlay::Fit;
    // An image of 8x4 on a picture of 100x60.
    const auto [overlay, rectangle] = GENERATE(table<Overlay, glm::ivec4>({
        {{}, {0, 5, 100, 50}},
        {{.fit = Fit::cover, .size = {0.4F, 0.5F}}, {30, 15, 40, 30}},
        {{.fit = Fit::stretch, .size = {0.2F, 1}, .position = {0, 0}}, {0, 0, 20, 60}},
        {{.fit = Fit::original, .position = {0, 1}}, {0, 56, 8, 4}},
        {{.size = {0.25F, 0.25F}, .position = {1, 0}, .margin = 0.1F}, {72, 6, 22, 11}},
        {{.size = {0, 0}}, {0, 0, 0, 0}},
    }));
    const glm::ivec4 box = rectangle;
    const test::Picture wanted = test::Picture::generate({100, 60}, [&](int x, int y) {
        return glm::vec4{x >= box.x && x < box.x + box.z && y >= box.y && y < box.y + box.w ? 1 : 0, 0, 0, 1};
    });
    CHECK(test::difference(overlaid(overlay, {{8, 4}, {1, 0, 0, 1}}, black_picture({100, 60})), wanted).max ==
          0);
}

TEST_CASE("An overlay that covers its box is cropped on the side away from its position", "[screen]") {
    const test::Picture image = test::random_picture({30, 10});
    CHECK(test::difference(
              overlaid({.fit = Overlay::Fit::cover, .position = {1, 1}}, image, black_picture({12, 10})),
              image.crop({18, 0}, {12, 10}))
              .max == 0);
}

TEST_CASE("A shrunken overlay shows fine stripes as an even grey", "[screen]") {
    const int side = GENERATE(3, 7, 23, 50, 90);
    const test::Picture stripes = test::Picture::generate({501, 501}, [](int x, int y) {
        return glm::vec4{x % 2, y % 3 == 0 ? 1 : 0, (x + y) % 2, 1};
    });
    const glm::ivec2 inner{side - 2};
    const test::Picture shrunken = overlaid({}, stripes, black_picture({side, side})).crop({1, 1}, inner);
    // One sample for each pixel would be off by 128 or more.
    CHECK(test::difference(shrunken, {inner, {0.5F, 1.0F / 3, 0.5F, 1}}).max <= 3);
}

TEST_CASE("The colour of an overlay's clear texels stays out of the picture", "[screen]") {
    const test::Picture logo = test::Picture::generate({64, 64}, [](int x, int) {
        return x % 2 == 0 ? glm::vec4{1, 0, 0, 1} : glm::vec4{0, 1, 0, 0};
    });
    const test::Picture picture = overlaid({}, logo, {{8, 8}, {0, 0, 1, 1}});
    CHECK(test::difference(picture.crop({1, 1}, {6, 6}), {{6, 6}, {0.5F, 0, 0.5F, 1}}).max <= 1);
}

TEST_CASE("An overlay is the same in a tile", "[screen]") {
    CHECK(test::difference_in_tile(Overlay{.file = overlay_picture(test::random_picture({40, 9}))}) == 0);
}

TEST_CASE("An overlay refuses a table that is no image", "[screen]") {
    CHECK_THROWS_WITH(Overlay::Picture(inkpass::Table{{1, 1, 1}, inkpass::Format::r8, {0}}),
                      Catch::Contains("four channels"));
}
