// What `render` has for architects: plans, the sun of a date, and turntables.
#include "apps/apps.hpp"
#include "drafting/plans.hpp"
#include "import/load.hpp"

#include <catch2/catch.hpp>

using test::programs::picture_from;

TEST_CASE("Under the look plan, a storey's cut walls are black and its floor is nearly white", "[drawing]") {
    // At 1:100 and 50.8 dpi a metre is 20 pixels, and the middle of the picture is at x = 0.5, z = 1.5.
    const test::Picture plan = picture_from({"render", "house", "--storey", "GROUND", "--look", "plan",
                                             "--scale", "1:100", "--size", "200x140mm", "--dpi", "50.8"});
    const auto at = [&](float x, float z) {
        return plan.bilinear({200 + 20 * (x - 0.5F), 140 - 20 * (z - 1.5F)}).g;
    };
    CHECK(at(-6.85F, -2) == 0);
    CHECK(at(-2, -3.85F) == 0);
    CHECK(at(-2, 2) > 0.9F);
    CHECK(at(4.6F, 0) > 0.9F);
}

TEST_CASE("The usual cut passes through rooms, and not through a floor", "[drawing]") {
    apps::Scene house = apps::load_scene("house");
    CHECK(apps::usual_section(house).point.y == Approx(0.3 + 1.2));
    house.storeys.clear();
    CHECK(apps::usual_section(house).point.y == Approx((0.3 + 3.1) / 2).margin(0.2));
}

TEST_CASE("The sun of a date is that of its angles, also when a storyline moves it", "[drawing]") {
    const test::ScratchFolder folder;
    const auto sunlit = [](std::vector<std::string> words) {
        words.insert(words.begin(), {"render", "shapes", "--size", "120x80", "--view", "20,40"});
        return picture_from(words);
    };
    // NREL's example: 194.34 degrees from north, which is 14.34 west of south, and 39.89 high.
    const test::Picture expected = sunlit({"--sun", "-14.34,39.89"});
    const std::string place = "39.742476,-105.1786";
    const auto hours = folder.write(
        "hours.json", R"({"tracks": {"sun_hour": ["0 cut to 8.50833", "2 linear to 16.50833"]}})");
    const auto angles = folder.write(
        "angles.json",
        R"({"tracks": {"sun_azimuth": ["0 cut to -14.34"], "sun_elevation": ["0 cut to 39.89"]}})");
    CHECK(test::difference(sunlit({"--sun", "2003-10-17T12:30:30-07:00", "--place", place}), expected).mean <
          0.1);
    CHECK(test::difference(sunlit({"--sun", "2003-10-17T09:00-07:00", "--place", place, "--storyline", hours,
                                   "--time", "1"}),
                           expected)
              .mean < 0.1);
    CHECK(test::difference(sunlit({"--storyline", angles, "--time", "1"}), expected).mean < 0.1);
    CHECK(test::difference(sunlit({"--sun", "2003-10-17T09:00-07:00", "--place", place}), expected).mean > 1);
}

TEST_CASE("A turntable goes once round, and keeps the model in the picture", "[drawing]") {
    const test::ScratchFolder folder;
    REQUIRE(test::programs::command({"render", "house", "--turntable", "2", "--fps", "4", "--size", "90x60",
                                     "--background", "transparent", "-o", folder / "#.png"})
                .exit_code == 0);
    CHECK_FALSE(exists(folder / "8.png"));
    const auto covered = [](const test::Picture& part) {
        return std::ranges::count_if(part.pixels, [](glm::vec4 pixel) { return pixel.a > 0; });
    };
    for (int frame = 0; frame < 8; ++frame) {
        const test::Picture picture = test::Picture::read_png(folder / fmt::format("{}.png", frame));
        CHECK(covered(picture) == covered(picture.crop({1, 1}, {88, 58})));
        CHECK(covered(picture) > 400);
    }
    const test::Picture quarter = picture_from({"render", "house", "--size", "90x60", "--eye", "0,9,30",
                                                "--at", "0,2,0", "--turntable", "4", "--time", "1"});
    CHECK(test::difference(quarter, picture_from({"render", "house", "--size", "90x60", "--eye", "30,9,0",
                                                  "--at", "0,2,0"}))
              .mean < 0.05);
}
