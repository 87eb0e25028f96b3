#include <inkpass/effects/color/tone_mapping.hpp>

#include "effects/color/formula.hpp"

#include <catch2/catch.hpp>

TEST_CASE("Every tone curve rises from black and stays grey and within the display's range",
          "[tone_mapping]") {
    using Curve = inkpass::ToneMapping::Curve;
    const Curve curve = GENERATE(Curve::reinhard, Curve::filmic, Curve::aces, Curve::agx, Curve::neutral);
    const auto ramp = test::Picture::generate({48, 1}, [](int x, int) {
        return glm::vec4{glm::vec3{std::exp2(static_cast<float>(x) / 2 - 14)}, 1};
    });
    const test::Picture mapped = test::apply_raw(test::look_of(inkpass::ToneMapping{curve}), ramp);
    CHECK(mapped.at(0, 0).g < 0.001F);
    CHECK(mapped.at(47, 0).g == Approx(1).margin(0.01));
    for (int x = 1; x < 48; ++x) {
        CHECK(mapped.at(x, 0).g >= mapped.at(x - 1, 0).g);
        CHECK(mapped.at(x, 0).r == Approx(mapped.at(x, 0).b).margin(0.002));
    }
}

TEST_CASE("The tone curves pass through the points that define them", "[tone_mapping]") {
    using Curve = inkpass::ToneMapping::Curve;
    CHECK(test::graded(inkpass::ToneMapping{Curve::reinhard}, {1, 3, 0}) == glm::vec3{0.5F, 0.75F, 0});
    CHECK(test::graded(inkpass::ToneMapping{Curve::filmic}, glm::vec3{5.6F}).g ==
          Approx(1).margin(1e-4)); // its white point
    CHECK(test::graded(inkpass::ToneMapping{Curve::aces}, glm::vec3{0.18F}).g ==
          Approx(0.104).margin(0.004)); // 18% grey at about 10 of 100 nits
    CHECK(std::pow(test::graded(inkpass::ToneMapping{Curve::agx}, glm::vec3{0.18F}).g, 1 / 2.2) ==
          Approx(0.5).margin(0.005)); // its pivot
    // Below the knee, neutral only takes off the 4% of Fresnel reflection.
    CHECK(glm::distance(test::graded(inkpass::ToneMapping{}, {0.7F, 0.3F, 0.1F}), {0.66F, 0.26F, 0.06F}) <
          1e-5);
    CHECK(test::graded(inkpass::ToneMapping{}, {2.04F, 1, 1}).r ==
          Approx(1 - 0.24 * 0.24 / (2 + 0.24 - 0.76)));
}
