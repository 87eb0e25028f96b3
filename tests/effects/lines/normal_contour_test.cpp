#include <inkpass/effects/lines/normal_contour.hpp>

#include "effects/square_on_wall.hpp"

#include <catch2/catch.hpp>

TEST_CASE("normal_contour does not see a step between parallel faces", "[normal_contour]") {
    CHECK(test::columns_inked_by(inkpass::NormalContour{}).empty());
}
