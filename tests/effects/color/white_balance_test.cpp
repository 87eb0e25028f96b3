#include <inkpass/effects/color/white_balance.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("white_balance makes the light of its temperature neutral", "[white_balance]") {
    // CIE illuminant A, 2856 K, in linear sRGB. The black body at 6500 K lies 3% from sRGB's white.
    const glm::vec3 balanced = test::graded(inkpass::WhiteBalance{2856}, {1.8452F, 0.8261F, 0.2333F});
    CHECK(glm::distance(balanced, glm::vec3{1.044F, 0.983F, 1.036F}) < 0.01);
    CHECK(glm::distance(test::graded(inkpass::WhiteBalance{}, {0.2F, 0.5F, 0.7F}), {0.2F, 0.5F, 0.7F}) <
          1e-5);
    const glm::vec3 magenta = test::graded(inkpass::WhiteBalance{.tint = 0.5F}, glm::vec3{0.5F});
    CHECK(magenta.g < std::min(magenta.r, magenta.b));
}
