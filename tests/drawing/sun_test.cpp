#include "drafting/sunlight.hpp"
#include "scene/framing.hpp"
#include "support/figure.hpp"

#include <catch2/catch.hpp>
#include <glm/glm.hpp>

TEST_CASE("The sun is within a tenth of a degree of NREL's Solar Position Algorithm", "[drawing][figures]") {
    struct Row {
        const char* moment;
        apps::Geolocation place;
        double azimuth;
        double zenith;
    };
    constexpr apps::Geolocation golden{39.742476, -105.1786};
    constexpr apps::Geolocation auckland{-36.840556, 174.74};
    constexpr apps::Geolocation brasilia{-15.793889, -47.882778};
    // The first is the worked example of Reda and Andreas, "Solar Position Algorithm for Solar Radiation
    // Applications". The others are from the table of that program's results in Klaus Brunner's
    // solarpositioning.
    constexpr std::array rows{Row{"2003-10-17T12:30:30-07:00", golden, 194.340241, 50.111622},
                              Row{"1910-06-15T03:30Z", auckland, 315.659667, 74.741966},
                              Row{"2010-03-15T00:30Z", auckland, 0.047502, 34.572436},
                              Row{"2010-03-15T06:30Z", auckland, 268.277401, 88.368814},
                              Row{"2010-09-16 09:30+1200", auckland, 53.647771, 55.296815},
                              Row{"2110-12-15T18:30Z", auckland, 107.105200, 73.572832},
                              Row{"2010-06-15T12:30Z", brasilia, 46.250557, 55.629466},
                              Row{"2010-12-15T12:30-03", brasilia, 215.325977, 9.278971},
                              Row{"2010-12-15T03:30Z", brasilia, 171.475116, 140.530814},
                              Row{"2110-09-15T18:30Z", brasilia, 285.939125, 53.568482}};
    double worst = 0;
    for (const Row& row : rows) {
        const auto [azimuth, elevation] = apps::sun_at(apps::parse_moment(row.moment), row.place);
        worst = std::max({worst, std::abs(std::remainder(azimuth - row.azimuth, 360)),
                          std::abs(90 - elevation - row.zenith)});
    }
    CHECK(test::figure("the sun's greatest error in degrees", worst) < 0.1);
}

TEST_CASE("The sun turns with a scene's true north", "[drawing]") {
    apps::Scene scene;
    CHECK(glm::distance(apps::towards_sun(scene, {90, 30}), apps::direction_from(90, 30)) < 1e-6);
    scene.north = {1, 0, 0};
    CHECK(glm::distance(apps::towards_sun(scene, {90, 0}), {0, 0, 1}) < 1e-6);
}

TEST_CASE("A time must be whole, possible, and have its zone", "[drawing]") {
    CHECK_THROWS_WITH(apps::parse_moment("2026-06-21T15:00"), Catch::Contains("offset from UTC"));
    CHECK_THROWS_WITH(apps::parse_moment("2026-02-30T15:00Z"), Catch::Contains("no such date"));
    CHECK_THROWS_WITH(apps::parse_moment("21.06.2026 15:00"),
                      Catch::Contains("such as 2026-06-21T15:00+02:00"));
}
