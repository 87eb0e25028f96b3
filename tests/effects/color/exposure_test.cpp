#include <inkpass/effects/color/exposure.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("exposure doubles or halves the light with each stop", "[exposure]") {
    test::check_formula(inkpass::Exposure{-2}, inkpass::Space::linear, [](glm::vec3 c) { return c / 4.0F; });
    CHECK(test::graded(inkpass::Exposure{3}, {0.5F, 1, 2}) == glm::vec3{4, 8, 16});
}
