#include <inkpass/effects/color/bleach_bypass.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("bleach_bypass overlays the picture with its own grey and weakens its colour", "[bleach_bypass]") {
    CHECK(test::graded(inkpass::BleachBypass{1}, glm::vec3{0.25F}).g == Approx(0.125));
    CHECK(test::graded(inkpass::BleachBypass{1}, glm::vec3{0.75F}).g == Approx(0.875));
    CHECK(test::graded(inkpass::BleachBypass{0.5F}, glm::vec3{0.25F}).g == Approx(0.1875));
    const glm::vec3 bleached = test::graded(inkpass::BleachBypass{1}, {0.8F, 0.45F, 0.2F});
    CHECK(bleached.r - bleached.b == Approx(0.3).margin(0.02));
}
