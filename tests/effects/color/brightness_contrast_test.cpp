#include <inkpass/effects/color/brightness_contrast.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("brightness_contrast spreads the tones about mid grey and then shifts them",
          "[brightness_contrast]") {
    test::check_formula(inkpass::BrightnessContrast{0.1F, 1.5F}, inkpass::Space::display,
                        [](glm::vec3 c) { return (c - 0.5F) * 1.5F + 0.6F; });
}
