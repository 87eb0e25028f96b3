#include <inkpass/effects/color/invert.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("invert takes each display-encoded value from one", "[invert]") {
    test::check_formula(inkpass::Invert{}, inkpass::Space::display, [](glm::vec3 c) { return 1.0F - c; });
}
