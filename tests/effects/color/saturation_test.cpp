#include <inkpass/effects/color/saturation.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("saturation mixes each colour with the grey of its luminance", "[saturation]") {
    const inkpass::Space space = GENERATE(inkpass::Space::linear, inkpass::Space::display);
    test::check_formula(inkpass::Saturation{0.3F, space}, space, [](glm::vec3 c) {
        return 0.3F * c + 0.7F * glm::dot(c, {0.2126F, 0.7152F, 0.0722F});
    });
}
