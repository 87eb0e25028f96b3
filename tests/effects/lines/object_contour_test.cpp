#include <inkpass/effects/lines/object_contour.hpp>

#include "effects/square_on_wall.hpp"

#include <catch2/catch.hpp>

TEST_CASE("object_contour draws inside a square or outside it or on both sides", "[object_contour]") {
    using Side = inkpass::ObjectContour::Side;
    CHECK(test::columns_inked_by(inkpass::ObjectContour{Side::greater}) == std::vector{4, 11});
    CHECK(test::columns_inked_by(inkpass::ObjectContour{Side::smaller}) == std::vector{3, 12});
    CHECK(test::columns_inked_by(inkpass::ObjectContour{Side::both}) == std::vector{3, 4, 11, 12});
}
