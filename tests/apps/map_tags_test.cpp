#include "apps/apps.hpp"
#include "import/cities/tags.hpp"

namespace test::programs {

TEST_CASE("Lengths are read as people tag them", "[apps]") {
    for (const auto& [text, metres] :
         std::initializer_list<std::pair<const char*, double>>{{"12", 12},
                                                               {"12 m", 12},
                                                               {" 12m ", 12},
                                                               {"12,5", 12.5},
                                                               {"12.13 Meters", 12.13},
                                                               {"40'", 12.192},
                                                               {"40 ft", 12.192},
                                                               {"7'6\"", 2.286},
                                                               {"7′ 6″", 2.286},
                                                               {"12;15", 12},
                                                               {"10-12", 10},
                                                               {"~9", 9}}) {
        INFO(text);
        CHECK(apps::maps::parse_length(text).value_or(-1) == Approx(metres));
    }
    for (const char* nonsense : {"", "tall", "-3", "nan", "inf", "1e99", "5000", "12 storeys", "1.2.3"}) {
        INFO(nonsense);
        CHECK(!apps::maps::parse_length(nonsense));
    }
}

TEST_CASE("A height comes before levels, and levels before a guess", "[apps]") {
    const auto top = [](const apps::maps::Tags& tags) { return apps::maps::massing_of(tags, 11).top; };
    CHECK(top({{"height", "20"}, {"building:levels", "2"}}) == 20);
    CHECK(top({{"height", "high"}, {"building:levels", "2,5"}}) == Approx(8));
    CHECK(top({{"height", "0"}}) == 11);
    CHECK(top({{"building", "garage"}}) == Approx(3.2));
    CHECK(top({{"height", "5"}, {"min_height", "30"}}) > 30);
    CHECK(apps::maps::massing_of({{"building:min_level", "2"}}, 11).base == Approx(6.4));
}

TEST_CASE("Colours are read by name and in hexadecimal", "[apps]") {
    CHECK(apps::maps::parse_color("#F00") == glm::vec3{1, 0, 0});
    CHECK(apps::maps::parse_color("#00ff00") == glm::vec3{0, 1, 0});
    CHECK(apps::maps::parse_color("White") == glm::vec3{1, 1, 1});
    CHECK(!apps::maps::parse_color("#12345g"));
}

} // namespace test::programs
