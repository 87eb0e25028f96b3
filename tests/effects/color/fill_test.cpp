#include <inkpass/effects/color/fill.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("fill paints in its colour and lets the picture through by its alpha", "[fill]") {
    test::check_formula(inkpass::Fill{{0.2F, 0.4F, 0.6F}}, inkpass::Space::display, [](glm::vec3) {
        return glm::vec3{0.2F, 0.4F, 0.6F};
    });
    test::check_formula(inkpass::Fill{{1, 0, 0, 0.25F}}, inkpass::Space::display, [](glm::vec3 c) {
        return 0.75F * c + glm::vec3{0.25F, 0, 0};
    });
}
