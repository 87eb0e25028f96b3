#include <inkpass/effects/time/motion_blur.hpp>

#include "effects/time/moving_block.hpp"
#include "support/figure.hpp"
#include "support/player.hpp"

#include <catch2/catch.hpp>

namespace {

/// The mean of 32 frames over a shutter of 1 about the time 0, in linear light.
test::Picture exposed(const std::function<void(float)>& draw_at, const test::Engine& engine) {
    constexpr int moments = 32;
    test::Player plain{{}, engine.conventions.size, GL_RGBA32F};
    test::Picture sum{engine.conventions.size, glm::vec4{0}};
    for (int i = 0; i < moments; ++i) {
        draw_at((static_cast<float>(i) + 0.5F) / moments - 0.5F);
        const test::Picture light = plain.play(engine.frame());
        std::ranges::transform(sum.pixels, light.pixels, sum.pixels.begin(), std::plus{});
    }
    return sum.map([](glm::vec4 total) { return test::to_display(total / static_cast<float>(moments)); });
}

} // namespace

TEST_CASE("Motion blur is within 30 dB of the mean of 32 moments when the camera moves",
          "[motion_blur][figures]") {
    // The eye's step and the target's: an orbit by 7.5 degrees, a pan, and a dash forward.
    const auto steps = GENERATE(table<glm::vec3, glm::vec3>(
        {{{8, 0, -6}, {0, 0, 0}}, {{0, 0, 0}, {8, 2, -6}}, {{-9, -4, -12}, {-9, -4, -12}}}));
    std::vector<test::Block> blocks = test::village();
    for (std::size_t i = 1; i < blocks.size(); ++i) { // so much contrast that a sharp picture is far off
        blocks[i].color = {i % 2, i / 2 % 2, i / 4 % 2, 1};
    }
    test::Engine engine{{}, blocks};
    const auto draw_at = [&](float time) {
        engine.conventions.view = test::seen_from(glm::vec3{46, 27, 60} + time * std::get<0>(steps),
                                                  glm::vec3{0, 3, 0} + time * std::get<1>(steps));
        engine.draw();
    };
    const test::Picture expected = exposed(draw_at, engine);
    test::Player player{test::look_of(inkpass::MotionBlur{.shutter = 1, .longest = 0.5F}), expected.size()};
    draw_at(-1);
    player.play(engine.frame());
    draw_at(0);
    CHECK(test::difference(test::render({}, engine.frame()), expected).psnr < 30);
    CHECK(test::figure("motion blur of a camera, dB",
                       test::difference(player.play(engine.frame()), expected).psnr) >= 30);
    CHECK(test::difference(player.play(engine.frame()), test::render({}, engine.frame())).max <= 1);
}

TEST_CASE("Motion blur spreads a moving object over a still background by its vectors",
          "[motion_blur][figures]") {
    constexpr float step = 8;
    test::Engine engine{{}};
    const test::Picture expected =
        exposed([&](float time) { engine.draw(test::with_red_block(25 + time * step)); }, engine);
    engine.draw(test::with_red_block(25));
    const test::Texture vectors = test::block_motion(engine, step);
    inkpass::Frame frame = engine.frame();
    frame.motion = vectors;
    test::Player player{test::look_of(inkpass::MotionBlur{.shutter = 1, .longest = 0.5F}), expected.size()};
    CHECK(test::difference(player.play(frame), expected).psnr < 30);
    CHECK(test::figure("motion blur of an object, dB", test::difference(player.play(frame), expected).psnr) >=
          30);
}
