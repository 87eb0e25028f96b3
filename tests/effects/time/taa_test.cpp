#include <inkpass/effects/time/taa.hpp>
#include <inkpass/jitter.hpp>

#include "effects/time/moving_block.hpp"
#include "support/player.hpp"

#include <catch2/catch.hpp>

#include <set>

namespace {

/// The share of pixels that are redder than any within one pixel of them in a picture without history.
double share_with_red_trail(const test::Picture& picture, const test::Picture& plain) {
    const auto redness = [](glm::vec4 color) { return color.r - color.g; };
    double count = 0;
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            float most = -1;
            for (int i = 0; i < 9; ++i) {
                most = std::max(most, redness(plain.at(x + i % 3 - 1, y + i / 3 - 1)));
            }
            count += redness(picture.at(x, y)) > most + 8.0F / 255 ? 1 : 0;
        }
    }
    return count / static_cast<double>(picture.pixels.size());
}

} // namespace

TEST_CASE("Jitter visits every sixteenth of a pixel along each side", "[taa]") {
    std::set<int> columns;
    std::set<int> rows;
    for (int frame = 5; frame < 21; ++frame) {
        const glm::vec2 moved =
            glm::vec2{inkpass::jitter(glm::mat4{1}, {200, 100}, frame)[3]} * glm::vec2{100, 50};
        CHECK(std::max(std::abs(moved.x), std::abs(moved.y)) < 0.5F);
        columns.insert(static_cast<int>(16 * moved.x + 8));
        rows.insert(static_cast<int>(16 * moved.y + 8));
    }
    CHECK(columns.size() == 16);
    CHECK(rows.size() == 16);
}

TEST_CASE("TAA leaves no trail behind a moving object with or without its vectors", "[taa]") {
    const bool has_vectors = GENERATE(false, true);
    const float step = GENERATE(0.2F, 2.0F);
    test::Engine engine{{}};
    test::Player player{test::look_of(inkpass::Taa{}), engine.conventions.size};
    for (int number = 0; number < 10; ++number) {
        engine.conventions.projection =
            inkpass::jitter(engine.conventions.lens(), engine.conventions.size, number);
        engine.draw(test::with_red_block(15 + step * static_cast<float>(number)));
        const test::Texture vectors = test::block_motion(engine, step);
        inkpass::Frame frame = engine.frame();
        frame.motion = has_vectors ? vectors : 0;
        CHECK(share_with_red_trail(player.play(frame), test::render({}, frame)) == 0);
    }
}

// Noise passes any clamp to the colours around a pixel, so only the depth can tell.
TEST_CASE("TAA drops what a vanished object leaves on a busy background", "[taa][portable]") {
    const std::array solids{test::Solid{.center = {0, 0, -4}, .half_size = {20, 20, 1}}, test::Solid{}};
    const test::Shot yard = test::courtyard();
    test::Shot before = test::shoot(solids, test::seen_from({0, 0, 9}), yard.projection, yard.size());
    test::Shot after = test::shoot(std::span{solids}.first(1), before.view, yard.projection, yard.size());
    after.color = test::random_picture(yard.size());
    before.color = test::Picture::generate(yard.size(), [&](int x, int y) {
        return before.depth.at(x, y).r < 10 ? glm::vec4{0.5F, 0.5F, 0.5F, 1} : after.color.at(x, y);
    });
    test::Player player{test::look_of(inkpass::Taa{}), yard.size()};
    CHECK(test::difference(player.play(test::HostFrame{before}.frame), after.color).max > 100);
    CHECK(test::difference(player.play(test::HostFrame{after}.frame), after.color).max <= 1);
}
