#include "viewer/pace.hpp"

#include <catch2/catch.hpp>

TEST_CASE("The viewer settles on the finest draft that fits its budget and forgives one slow picture",
          "[apps][pace]") {
    viewer::Pace pace;
    const auto settle = [&](double seconds_at_one_sample) {
        for (int frame = 0; frame < 8; ++frame) {
            pace.record(pace.fineness(), seconds_at_one_sample * pace.fineness() * pace.fineness());
        }
        return pace.fineness();
    };
    CHECK(settle(0.002) == 2);
    pace.record(2, 1.0);
    CHECK(pace.fineness() == 2);
    CHECK(settle(0.1) == 0.5F);
    CHECK(settle(10) == 1.0F / 3);
    CHECK(settle(0.02) == 1);
}
