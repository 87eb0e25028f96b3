#include <inkpass/effects/color/fill.hpp>
#include <inkpass/effects/selection/highlight.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>

#include <array>
#include <numeric>

TEST_CASE("A highlight tints each visible object in its colour and outlines it evenly", "[drawing]") {
    const test::Shot shot = test::courtyard({150, 100});
    inkpass::Highlight highlight{{5, 4}, {{1, 0, 0}, {0, 0, 1}}, 4, 0.5F};
    highlight.objects.resize(5000);
    std::iota(highlight.objects.begin() + 2, highlight.objects.end(), 1U << 25U);

    const auto paint = [&](int x, int y) {
        return shot.id(x, y) == 5   ? glm::vec4{1, 0, 0, 1}
               : shot.id(x, y) == 4 ? glm::vec4{0, 0, 1, 1}
                                    : glm::vec4{0.0F};
    };
    const test::Picture wanted = test::Picture::generate(shot.size(), [&](int x, int y) {
        glm::vec4 color = paint(x, y);
        float share = highlight.tint * color.a;
        float nearest = 3;
        for (int i = 0; i < 49; ++i) {
            const glm::ivec2 step{i % 7 - 3, i / 7 - 3};
            if (paint(x + step.x, y + step.y) != paint(x, y) && glm::length(glm::vec2{step}) < nearest) {
                nearest = glm::length(glm::vec2{step});
                color = paint(x, y).a > 0 ? color : paint(x + step.x, y + step.y);
            }
        }
        share = glm::mix(share, 1.0F, std::min(3 - nearest, 1.0F));
        return glm::vec4{glm::vec3{glm::mix(shot.color.at(x, y), color, share)}, 1};
    });
    CHECK(test::difference(test::render(test::look_of(highlight), test::HostFrame{shot}.frame), wanted).max <=
          1);
}

TEST_CASE("A highlight shows the hidden parts of a selection that is handed over alone",
          "[drawing][screen]") {
    // A wall hides the right half of a square that covers the pixels from 8 to 23 on both axes.
    const std::array solids{test::Solid{{0, 0, -20}, {8, 8, 1}, 7},
                            test::Solid{{20, 0, -10}, {20, 20, 1}, 2}};
    const glm::mat4 lens = glm::ortho(-16.0F, 16.0F, -16.0F, 16.0F, 1.0F, 50.0F);
    test::HostFrame host{test::shoot(solids, glm::mat4{1.0F}, lens, {32, 32})};
    const test::Shot alone = test::shoot(std::span{solids}.first(1), glm::mat4{1.0F}, lens, {32, 32});
    const test::Texture depth{GL_DEPTH_COMPONENT32F, alone.depth_buffer(lens)};
    const test::Texture coverage{GL_R8, alone.color.map([](glm::vec4 color) { return glm::vec4{color.a}; })};
    using Holds = inkpass::Highlight::Holds;
    const Holds holds = GENERATE(Holds::depth, Holds::coverage);
    host.frame.user_textures[1] = holds == Holds::depth ? depth : coverage;

    inkpass::Highlight highlight{{7}, {{0, 0, 1}}, 2, 0.5F, 0.4F, 1, holds};
    const auto draw = [&] {
        return test::render(test::look_of(inkpass::Fill{.color = {0, 0, 0}}, highlight), host.frame);
    };
    const test::Picture picture = draw();
    CHECK(picture.at(7, 16).b == 1);
    CHECK(picture.at(12, 16).b == Approx(0.5).margin(0.005));
    CHECK(picture.at(20, 16).b == Approx(0.4 * 0.5).margin(0.005));
    CHECK(picture.at(23, 16).b == Approx(0.4).margin(0.005));
    CHECK(picture.at(24, 16).b == Approx(0.4).margin(0.005));
    CHECK(picture.at(25, 16).b == 0);

    highlight.hidden = 0;
    CHECK(draw().at(23, 16) == glm::vec4{0, 0, 0, 1});
}

TEST_CASE("A highlight says that it needs ids", "[drawing]") {
    CHECK_THROWS_WITH(test::apply(test::look_of(inkpass::Highlight{{1}}), test::random_picture({4, 4})),
                      Catch::Contains("Frame::object_id"));
}
