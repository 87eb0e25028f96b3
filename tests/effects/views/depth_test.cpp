#include <inkpass/effects/views/depth.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>

TEST_CASE("depth maps its range onto the gradient", "[depth]") {
    const test::Shot shot = test::courtyard();
    const inkpass::Depth effect{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {10, 16}};
    const test::Picture expected = shot.depth.map([](glm::vec4 depth) {
        const float place = depth.r == 0 ? 2 : std::clamp((depth.r - 10) / 3, 0.0F, 2.0F);
        return glm::vec4{std::max(1 - place, 0.0F), 1 - std::abs(place - 1), std::max(place - 1, 0.0F), 1};
    });
    CHECK(test::difference(test::render(test::look_of(effect), test::HostFrame{shot}.frame), expected).max <
          0.52);
}
