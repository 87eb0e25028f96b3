#include <inkpass/effects.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace {

using namespace inkpass;
using test::Picture;

Picture lines_of(const Outline& outline, const Frame& frame) {
    return test::render(test::look_of(Fill{}, outline), frame);
}

float ink_in_column(const Picture& picture, int x) {
    float sum = 0;
    for (int y = 0; y < picture.height; ++y) {
        sum += 1 - picture.at(x, y).g;
    }
    return sum;
}

/// An orthographic view in which one unit is one pixel, turned about its centre.
test::Shot head_on(std::span<const test::Solid> solids, float degrees, int side = 128) {
    const float half = static_cast<float>(side) / 2;
    return test::shoot(solids, glm::rotate(glm::mat4{1.0F}, glm::radians(degrees), {0, 0, 1}),
                       glm::ortho(-half, half, -half, half, 1.0F, 2000.0F), {side, side});
}

const std::array lower_half{test::Solid{{0, -500, -600}, {500, 500, 500}}};

} // namespace

TEST_CASE("An outline lies on the true edge and is as wide as asked at any angle") {
    const float degrees = GENERATE(0.0F, 4.0F, 17.0F, 33.0F, 45.0F, 62.0F, 85.0F, 127.0F);
    const float width = GENERATE(0.5F, 1.0F, 2.5F, 9.0F, 64.0F);
    const Picture picture =
        lines_of({.silhouette_width = width}, test::HostFrame{head_on(lower_half, degrees + 0.01F)}.frame);
    const glm::vec2 across{-std::sin(glm::radians(degrees)), std::cos(glm::radians(degrees))};
    double error = 0;
    double worst = 0;
    for (int y = 24; y < 104; ++y) {
        for (int x = 24; x < 104; ++x) {
            const float distance = std::abs(glm::dot(glm::vec2{x, y} - 63.5F, across));
            const float expected =
                std::clamp(std::max(width, 1.0F) / 2 + 0.5F - distance, 0.0F, 1.0F) * std::min(width, 1.0F);
            const double gap = std::abs(1 - picture.at(x, y).g - expected);
            error += gap;
            worst = std::max(worst, gap);
        }
    }
    // An aliased line is off by half a pixel at worst. At 45 degrees the samples themselves allow 0.354.
    INFO(degrees << " degrees, " << width << " wide");
    CHECK(worst < 0.4);
    CHECK((degrees == 45 || error / 80 < 0.35));
}

TEST_CASE("Each kind of line has its own width and colour") {
    // From the bottom: two coplanar panels, then a face that leans back, then the background.
    test::Shot shot = head_on(lower_half, 0, 96);
    for (int i = 0; i < 96 * 96; ++i) {
        const int y = i / 96;
        shot.ids[i] = y < 20 ? 16777217 : y < 76 ? 16777216 : 0;
        shot.depth.pixels[i].r = y < 48 ? 100 : y < 76 ? 52.5F + static_cast<float>(y) : 0;
        shot.normal.pixels[i] = y < 48   ? glm::vec4{0, 0, 1, 0}
                                : y < 76 ? glm::vec4{0, 0.7071F, 0.7071F, 0}
                                         : glm::vec4{0};
    }
    const Picture picture = lines_of({6, {1, 0, 0}, 4, {0, 0, 1}, 2, {0, 0, 0}}, test::HostFrame{shot}.frame);
    const auto expected = Picture::generate({96, 96}, [](int, int y) {
        return y >= 19 && y < 21   ? glm::vec4{0, 0, 0, 1}
               : y >= 46 && y < 50 ? glm::vec4{0, 0, 1, 1}
               : y >= 73 && y < 79 ? glm::vec4{1, 0, 0, 1}
                                   : glm::vec4{1};
    });
    CHECK(test::difference(picture, expected).max <= 1);
}

TEST_CASE("A silhouette keeps its weight along a side face that is under a pixel wide") {
    // A wall stands 20 before another. The face between them is 0.9 high, and rises a pixel in 48.
    test::Shot shot = head_on(lower_half, 0, 96);
    for (int i = 0; i < 96 * 96; ++i) {
        const glm::vec2 pixel{i % 96, i / 96};
        const float up_the_face = std::clamp((pixel.y - 46.99F - pixel.x / 48) / 0.9F, 0.0F, 1.0F);
        const bool is_face = up_the_face > 0 && up_the_face < 1;
        shot.depth.pixels[i].r = 100 + 20 * up_the_face;
        shot.normal.pixels[i] = is_face ? glm::vec4{0, 0.999F, 0.045F, 0} : glm::vec4{0, 0, 1, 0};
    }
    const Picture picture = lines_of({.silhouette_width = 4, .border_width = 0}, test::HostFrame{shot}.frame);
    for (int x = 8; x < 88; ++x) {
        CAPTURE(x);
        CHECK(ink_in_column(picture, x) == Approx(4).margin(1));
    }
}

TEST_CASE("A plane of 10 km seen at 2 degrees has no line inside it") {
    const std::array ground{test::Solid{{0, -1, -5000}, {5000, 1, 5000}}};
    const glm::mat4 projection = glm::perspective(0.06F, 1.5F, GENERATE(0.1F, 10.0F), 30000.0F);
    const test::Shot shot = test::shoot(
        ground, glm::lookAt(glm::vec3{0, 100, 0}, {300, 0, -2850}, {0.02F, 1, 0}), projection, {300, 200});
    test::HostFrame host{shot};
    const test::Texture depth{GL_DEPTH_COMPONENT24, shot.depth_buffer(projection)};
    host.frame.depth = depth;
    host.frame.normal = GENERATE(false, true) ? host.frame.normal : 0;
    const Picture picture = lines_of({}, host.frame);
    REQUIRE(shot.id(150, 180) == 1);
    CHECK(test::difference(picture.crop({0, 0}, {300, 170}), {{300, 170}, glm::vec4{1}}).max == 0);
    CHECK(ink_in_column(picture, 150) == Approx(2).margin(0.1)); // its far edge
}

TEST_CASE("A smooth sphere has its silhouette and no other line") {
    const std::array ball{test::Solid{{0, 0, -200}, glm::vec3{50}, 1, {}, true}};
    const Picture picture = lines_of({}, test::HostFrame{head_on(ball, 0)}.frame);
    float total = 0;
    for (int x = 0; x < 128; ++x) {
        total += ink_in_column(picture, x);
    }
    CHECK(total == Approx(2 * 3.1416 * 50 * 2).epsilon(0.05));
}

TEST_CASE("Depth alone gives the same silhouettes and creases") {
    test::HostFrame host{test::courtyard({300, 200})};
    const Picture with_normals = lines_of({.border_width = 0}, host.frame);
    host.frame.normal = 0;
    host.frame.object_id = 0;
    const double ink = test::difference(with_normals, {{300, 200}, glm::vec4{1}}).mean;
    CHECK(test::difference(lines_of({}, host.frame), with_normals).mean < 0.05 * ink);
}

TEST_CASE("Lines follow what is visible: a cut-out gets them and a pinhole does not") {
    const std::array wall{test::Solid{{0, 0, -600}, glm::vec3{500}}};
    test::Shot shot = head_on(wall, 0, 64);
    const auto cut = [&](int x, int y) {
        shot.depth.pixels[y * 64 + x] = shot.normal.pixels[y * 64 + x] = {}, shot.ids[y * 64 + x] = 0;
    };
    for (int i = 0; i < 400; ++i) {
        cut(10 + i % 20, 10 + i / 20);
    }
    cut(50, 50);
    const Picture picture = lines_of({}, test::HostFrame{shot}.frame);
    CHECK(ink_in_column(picture, 20) == Approx(4).margin(0.02));
    CHECK(ink_in_column(picture, 50) == 0);
}

TEST_CASE("A render at pixel scale 2 scaled down looks like the one at 1") {
    const Outline outline{.silhouette_width = 3, .crease_width = 1.5F, .wobble = 1};
    const Picture plain = lines_of(outline, test::HostFrame{test::courtyard({240, 160})}.frame);
    test::HostFrame doubled{test::courtyard({480, 320})};
    const double unscaled = test::difference(lines_of(outline, doubled.frame).shrunk(2), plain).mean;
    doubled.frame.pixel_scale = 2;
    const Picture scaled = lines_of(outline, doubled.frame).shrunk(2);
    const Picture paper{plain.size(), glm::vec4{1}};
    CHECK(test::difference(scaled, paper).mean == Approx(test::difference(plain, paper).mean).epsilon(0.05));
    CHECK(test::difference(scaled, plain).mean < unscaled / 3);
}

TEST_CASE("Lines fade with distance and wobble within their bound") {
    const test::HostFrame host{head_on(lower_half, 0)}; // at a depth of 100
    CHECK(ink_in_column(lines_of({.silhouette_width = 8, .fade = 1, .fade_range = {100, 200}}, host.frame),
                        64) == Approx(8).margin(0.1));
    CHECK(ink_in_column(lines_of({.silhouette_width = 8, .fade = 1, .fade_range = {25, 125}}, host.frame),
                        64) == Approx(2).margin(0.1));

    const Picture wobbly = lines_of({.wobble = 4, .wobble_length = 30}, host.frame);
    CHECK(test::difference(wobbly, lines_of({}, host.frame)).max > 200);
    CHECK(test::difference(wobbly.crop({0, 70}, {128, 50}), {{128, 50}, glm::vec4{1}}).max == 0);
    for (int x = 0; x < 128; ++x) {
        CHECK(ink_in_column(wobbly, x) > 1.3);
    }
}

TEST_CASE("A retraced line has a second stroke of its opacity that strays farther") {
    const test::HostFrame host{head_on(lower_half, 0)};
    Outline outline{
        .silhouette_width = 5, .wobble = 4, .wobble_length = 60, .on_surfaces = GENERATE(false, true)};
    const Picture once = lines_of(outline, host.frame);
    outline.retrace = 0.4F;
    const Picture twice = lines_of(outline, host.frame);
    float darkest_beside = 0;
    for (std::size_t i = 0; i < once.pixels.size(); ++i) {
        darkest_beside = std::max(darkest_beside, once.pixels[i].g == 1 ? 1 - twice.pixels[i].g : 0);
    }
    CHECK(darkest_beside == Approx(0.4).margin(0.01));
    // Half its width of 3, and 2.3 times the wobble.
    CHECK(test::difference(twice.crop({0, 76}, {128, 50}), {{128, 50}, glm::vec4{1}}).max == 0);
}
