#include <inkpass/effects/color/lift_gamma_gain.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("lift_gamma_gain follows its formula in each channel", "[lift_gamma_gain]") {
    const inkpass::LiftGammaGain grade{{0.1F, 0, -0.1F}, {2, 1, 0.5F}, {0.8F, 1.2F, 1}};
    test::check_formula(grade, inkpass::Space::display, [&](glm::vec3 c) {
        return grade.gain * glm::pow(glm::max(c + grade.lift * (1.0F - c), 0.0F), 1.0F / grade.gamma);
    });
}
