// Marks that ride on the surfaces.
#include <inkpass/effects/paint/brush_strokes.hpp>
#include <inkpass/effects/paint/watercolor.hpp>

#include "lines/measures.hpp"
#include "support/context.hpp"
#include "support/engine.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace {

constexpr glm::vec4 marked_grey{0.3F, 0.3F, 0.3F, 1.0F};

inkpass::Look marks(bool dabs, bool on_surfaces) {
    return dabs ? test::look_of(inkpass::BrushStrokes{
                      .size = 8, .variation = 1, .relief = 0, .on_surfaces = on_surfaces})
                : test::look_of(inkpass::Watercolor{.grain = 0, .turbulence = 1, .on_surfaces = on_surfaces});
}

/// A plain grey block before a sky of the same grey, so that the marks are all there is to see.
test::Picture marked(const inkpass::Look& look, const glm::mat4& view, glm::vec3 half_size,
                     float degrees = 50) {
    test::context();
    test::Conventions conventions{.size = {256, 192}, .view = view, .sky = marked_grey};
    conventions.projection = conventions.lens(1, 4000, degrees);
    const std::array block{test::Block{.half_size = half_size, .color = marked_grey, .lit = false}};
    return test::render(look, test::Engine{conventions, block}.frame());
}

/// The mean difference between the middle of one picture and the other, shifted.
double change_over(const test::Picture& first, const test::Picture& second, glm::ivec2 shift) {
    return test::difference(first.crop({32, 32}, {192, 128}), second.crop(glm::ivec2{32} + shift, {192, 128}))
        .mean;
}

} // namespace

TEST_CASE("Pools and dabs move with a wall and with the sky", "[drawing][anchor]") {
    const bool dabs = GENERATE(false, true);
    const bool sky = GENERATE(false, true);
    constexpr int shift = 21;
    constexpr float degrees = 10;
    const float angle = shift * std::tan(glm::radians(degrees / 2)) / 96;
    const glm::mat4 before = test::seen_from({0, 0, sky ? -50 : 50}, {0, 0, -100});
    const glm::mat4 after =
        sky ? glm::rotate(glm::mat4{1.0F}, -angle, {0, 1, 0}) * glm::translate(before, {5, 3, 0})
            : glm::translate(before, {50 * angle, 0, 0});
    const auto change = [&](bool on_surfaces) {
        return change_over(marked(marks(dabs, on_surfaces), before, {99, 99, 0}, degrees),
                           marked(marks(dabs, on_surfaces), after, {99, 99, 0}, degrees), {shift, 0});
    };
    CAPTURE(dabs, sky);
    CHECK(change(true) < 0.25 * change(false));
}

TEST_CASE("Pools and dabs stay on the ground and on walls while the camera orbits", "[drawing][anchor]") {
    test::context();
    const bool dabs = GENERATE(false, true);
    std::vector<test::Block> blocks = test::village();
    for (test::Block& block : blocks) {
        block = {.center = block.center, .half_size = block.half_size, .color = marked_grey, .lit = false};
    }
    // About a point far behind the village, which therefore moves by some pixels in each frame.
    const test::lines::Subject subject{"village", blocks, {0, 40, 60}, {0, -160, -240}};
    const auto flicker = [&](bool on_surfaces) {
        return test::lines::flicker(test::lines::painter_of(marks(dabs, on_surfaces)), subject, {256, 192});
    };
    CAPTURE(dabs);
    CHECK(flicker(true) < 0.5 * flicker(false));
}

TEST_CASE("Riding marks keep their size and shape from near and far and on grazing ground",
          "[drawing][anchor]") {
    const bool dabs = GENERATE(false, true);
    const auto roughness = [&](bool on_surfaces, glm::vec3 eye, glm::ivec2 step) {
        const test::Picture picture =
            marked(marks(dabs, on_surfaces), test::seen_from(eye), {2000, 0.01F, 2000}, 10);
        return change_over(picture, picture, step);
    };
    for (const glm::ivec2 step : {glm::ivec2{2, 0}, {0, 2}}) {
        const double on_screen = roughness(false, {0, 9, 1}, step);
        for (const glm::vec3 eye : {glm::vec3{0, 5, 1}, {0, 300, 70}, {9, 15, 24}, {10, 5, 50}}) {
            CAPTURE(dabs, step.x, eye.y, eye.z);
            const double ratio = roughness(true, eye, step) / on_screen;
            CHECK(ratio > 0.5);
            CHECK(ratio < 2);
        }
    }
}

TEST_CASE("Without depth marks stay on the screen", "[drawing][anchor]") {
    const bool dabs = GENERATE(false, true);
    const test::Picture photograph = test::random_picture({48, 48});
    CHECK(test::difference(test::apply(marks(dabs, true), photograph),
                           test::apply(marks(dabs, false), photograph))
              .max == 0);
}
