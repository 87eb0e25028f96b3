#include <inkpass/effects/lines/depth_contour.hpp>

#include "effects/square_on_wall.hpp"

#include <catch2/catch.hpp>

TEST_CASE("depth_contour draws on both sides of a step and not on flat faces", "[depth_contour]") {
    CHECK(test::columns_inked_by(inkpass::DepthContour{}) == std::vector{3, 4, 11, 12});
}
