#include <inkpass/effects/color/fill.hpp>
#include <inkpass/effects/color/noise.hpp>
#include <inkpass/effects/color/tone_mapping.hpp>
#include <inkpass/effects/lens/vignette.hpp>
#include <inkpass/storyline.hpp>

#include "support/allocations.hpp"
#include "support/files.hpp"
#include "support/render.hpp"
#include "support/saved_text.hpp"

#include <catch2/catch.hpp>
#include <glm/geometric.hpp>

namespace {

using inkpass::Storyline;

Storyline with_tracks(const std::string& tracks) {
    return Storyline::parse("{\"tracks\": {\n" + tracks + "}}");
}

/// The least and the greatest distance that the camera covers in a thousandth of the storyline.
std::pair<double, double> step_range(const Storyline& storyline) {
    std::vector<double> steps;
    steps.reserve(1000);
    const auto position = [&](int step) {
        return storyline.camera(storyline.duration() * static_cast<float>(step) / 1000, {}).position;
    };
    for (int step = 0; step < 1000; ++step) {
        steps.push_back(glm::distance(position(step), position(step + 1)));
    }
    return {std::ranges::min(steps), std::ranges::max(steps)};
}

Storyline along(const std::string& points) {
    return Storyline::parse(R"({"splines": {"way": )" + points +
                            R"(}, "tracks": {"camera.position": ["10 linear along way"]}})");
}

} // namespace

TEST_CASE("A track holds until a cut and moves from the mark before", "[storyline]") {
    const Storyline storyline = with_tracks(R"("x": [
        "0 cut to -5", "22 cut to 5", "51.4 linear to -2", "51.4 cut to 11", "64.5 linear to 1",
        "64.5 cut to -9.3", "80 cut to -1", "96 linear to -5.3", "96 cut to -1.5", "120 linear to 12"])");
    const std::vector<std::pair<float, double>> expected{
        {-1, -5},    {0, -5},         {21.999F, -5}, {22, 5},       {36.7F, 1.5},   {51.399F, -2},
        {51.4F, 11}, {57.95F, 6},     {64.499F, 1},  {64.5F, -9.3}, {79.99F, -9.3}, {80, -1},
        {88, -3.15}, {95.999F, -5.3}, {96, -1.5},    {102, 1.875},  {120, 12},      {1000, 12}};
    for (const auto& [time, value] : expected) {
        INFO(time);
        CHECK(storyline.value("x", time) == Approx(value).margin(1e-3));
    }
    CHECK(storyline.duration() == 120);
}

TEST_CASE("An ease starts and ends at rest", "[storyline]") {
    const Storyline storyline = with_tracks(R"("x": ["2 cut to 10", "6 EASE  to +20"])");
    CHECK(storyline.value("x", 0) == 10);
    CHECK(storyline.value("x", 2.01F) == Approx(10).margin(1e-3));
    CHECK(storyline.value("x", 3) == Approx(11.5625));
    CHECK(storyline.value("x", 4) == Approx(15));
    CHECK(storyline.value("x", 5.99F) == Approx(20).margin(1e-3));
}

TEST_CASE("A spline is travelled at constant speed however its points are spaced", "[storyline]") {
    const auto* points = GENERATE("[[0,0,0], [0.3,0,0], [9,1,0], [10,1,3], [10,8,30], [11,8,30.5]]",
                                  "[[1,0,0], [0,0,1], [-1,0,0], [0,0,-1], [0,0,-1], [1,0,0]]",
                                  "[[690000,500,5330000], [690004,501,5330009], [690020,500,5330010]]");
    const auto [slowest, fastest] = step_range(along(points));
    CHECK(slowest > 0);
    CHECK(fastest / slowest < 1.01);
}

TEST_CASE("A spline passes through its points and a closed one has no corner", "[storyline]") {
    const Storyline ring = along("[[1,0,0], [0,0,1], [-1,0,0], [0,0,-1], [1,0,0]]");
    const auto position = [&](float time) { return ring.camera(time, {}).position; };
    CHECK(position(0) == glm::dvec3{1, 0, 0});
    CHECK(glm::distance(position(2.5F), {0, 0, 1}) < 1e-6);
    CHECK(glm::distance(position(7.5F), {0, 0, -1}) < 1e-6);
    CHECK(glm::dot(glm::normalize(position(0.01F) - position(0)),
                   glm::normalize(position(10) - position(9.99F))) > 0.999);
}

TEST_CASE("A storyline of version 1 drives the camera and the look and the host", "[storyline]") {
    const Storyline storyline = Storyline::read(test::source_folder() / "tests/samples/storyline_v1.json");
    CHECK(storyline.duration() == 12);
    CHECK(storyline.look() == "none");
    CHECK(storyline.value("title", 3.5F) == Approx(0.5));

    const Storyline::Camera camera = storyline.camera(4, {});
    CHECK(glm::distance(camera.position, {2, 2, 5}) < 1e-6);
    CHECK(camera.target == glm::dvec3{0, 1.5, -10});
    CHECK(camera.fov == 35);
    CHECK(storyline.camera(11, {}).position == glm::dvec3{4, 2.5, 0});

    inkpass::Look look = test::look_of(inkpass::Fill{}, inkpass::Vignette{});
    storyline.check(look);
    storyline.apply(1, look);
    CHECK(look.layers[0].effect.as<inkpass::Fill>()->color == inkpass::Color{0.25F, 0, 0});
    CHECK(look.layers[0].options.opacity == 0.125F);
    CHECK(look.layers[1].effect.as<inkpass::Vignette>()->strength == 1.25F);
    CHECK(look.layers[1].effect.as<inkpass::Vignette>()->center == glm::vec2{0.25F, 0.5F});
    storyline.apply(6, look);
    CHECK(look.layers[0].options.blend == inkpass::Blend::multiply);
}

TEST_CASE("What no track drives stays as the host has it", "[storyline]") {
    const Storyline storyline = with_tracks(R"("camera.target.z": ["0 cut to 7"])");
    const Storyline::Camera camera = storyline.camera(1, {{1, 2, 3}, {4, 5, 6}, 50});
    CHECK(camera.position == glm::dvec3{1, 2, 3});
    CHECK(camera.target == glm::dvec3{4, 5, 7});
    CHECK(camera.fov == 50);
}

TEST_CASE("Choices and switches and masks are cut to", "[storyline]") {
    const Storyline storyline = with_tracks(R"(
        "tone_mapping.curve": ["0 cut to agx", "1 cut to aces"], "noise.colored": ["1 cut to true"],
        "noise.enabled": ["0 cut to true", "2 cut to false"], "noise.mask.objects": ["0 cut to 4, 7"],
        "noise.mask.depth": ["0 cut to 0, 10", "2 linear to 4, 30"])");
    inkpass::Look look = test::look_of(inkpass::ToneMapping{}, inkpass::Noise{});
    storyline.apply(1, look);
    CHECK(look.layers[0].effect.as<inkpass::ToneMapping>()->curve == inkpass::ToneMapping::Curve::aces);
    CHECK(look.layers[1].effect.as<inkpass::Noise>()->colored);
    CHECK(look.layers[1].options.mask.objects == std::vector<std::uint32_t>{4, 7});
    CHECK(look.layers[1].options.mask.depth == glm::vec2{2, 20});
    storyline.apply(2, look);
    CHECK(!look.layers[1].options.enabled);
}

TEST_CASE("Tracks of numbers allocate nothing", "[storyline]") {
    const Storyline storyline = with_tracks(R"("vignette.strength": ["0 cut to 2", "2 ease to 0.3"],
        "vignette.center": ["0 cut to 0, 0", "1 linear to 1, 1"], "vignette.opacity": ["0 cut to 0.5"])");
    inkpass::Look look = test::look_of(inkpass::Vignette{});
    storyline.check(look); // the first use of an effect makes its declaration
    CHECK(test::count_allocations([&] { storyline.apply(0.5F, look); }) == 0);
}

TEST_CASE("A storyline fitted to a look drops the tracks of absent layers", "[storyline]") {
    const Storyline storyline = with_tracks(
        R"("vignette.strength": ["0 cut to 2"], "bloom.radius": ["0 cut to 1"], "x": ["0 cut to 1"])");
    CHECK(storyline.fitted_to(test::look_of(inkpass::Vignette{})).track_names() ==
          std::vector<std::string>{"vignette.strength", "x"});
}

TEST_CASE("A malformed storyline is refused with its line and the cause", "[storyline]") {
    const auto [tracks, cause] = GENERATE(table<std::string, std::string>({
        {R"("x": ["soon cut to 1"])", "starts with its time"},
        {R"("x": ["51,4 cut to 1"])", R"(not with "51,4")"},
        {R"("x": ["-1 cut to 1"])", "starts with its time"},
        {R"("x": ["0 cut to 0", "1 liner to 1"])", R"(did you mean "linear")"},
        {R"("x": ["0 cut 1"])", "to VALUE"},
        {R"("x": ["0 cut to"])", "to VALUE"},
        {R"("x": ["0 cut to nan"])", "not one to four numbers"},
        {R"("x": ["0 cut to 1e99"])", "not one to four numbers"},
        {R"("x": ["2 cut to 1", "1 cut to 1"])", "order of time"},
        {R"("x": ["2 linear to 1"])", "no value to move from"},
        {R"("x": ["0 cut to 1", "1 linear to 1,5"])", "same count"},
        {R"("x": ["1 linear along road"])", R"(no spline "road")"},
        {R"("x": [])", "no marks"},
        {R"("x": [5])", "text in quotes"},
        {R"("x": "0 cut to 1")", "a list"},
        {R"("x": ["0 cut to 1",])", "syntax error"},
        {R"("camera.positon": ["0 cut to 1, 2, 3"])", R"(did you mean "position")"},
        {R"("camera.position": ["0 cut to 1, 2"])", "three numbers"},
        {R"("camera.fov": ["0 cut to 200"])", "from 0.1 to 170"},
        {R"("vignete.strength": ["0 cut to 1"])", R"(did you mean "vignette")"},
        {R"("vignette.strenght": ["0 cut to 1"])", R"(did you mean "strength")"},
        {R"("vignette.strength": ["0 cut to 1", "1 linear to 3", "1 cut to 1"])", "from 0 to 2"},
        {R"("vignette.strength": ["0 cut to 0,5"])", "one number"},
        {R"("vignette.center.z": ["0 cut to 1"])", "no component z"},
        {R"("vignette.opacity": ["0 cut to 2"])", "from 0 to 1"},
        {R"("vignette.blend": ["0 cut to add", "1 ease to screen"])", "only be cut to"},
    }));
    INFO(tracks);
    CHECK_THROWS_WITH(with_tracks(tracks).check(test::look_of(inkpass::Vignette{})),
                      Catch::StartsWith("storyline:2:") && Catch::Contains(cause));
}

TEST_CASE("A storyline's other parts are checked too", "[storyline]") {
    using Catch::Contains;
    CHECK_THROWS_WITH(Storyline::parse(R"({"version": 2, "scenes": 1})"), Contains("upgrade Inkpass"));
    CHECK_THROWS_WITH(Storyline::parse("{}"), Contains(R"(needs "tracks")"));
    CHECK_THROWS_WITH(Storyline::parse(R"({"duration": -1, "tracks": {}})"), Contains("0 or more"));
    CHECK_THROWS_WITH(along("[[1, 2, 3], [1, 2, 3]]"), Contains("two different points"));
    CHECK_THROWS_WITH(along("[[1, 2, 3],\n[1, 2]]"), Contains("storyline:2:") && Contains("[x, y, z]"));
    CHECK_THROWS_WITH(with_tracks(R"("x": ["0 cut to 1"])").value("y", 0), Contains(R"(no track "y")"));
    CHECK_THROWS_WITH(with_tracks(R"("x": ["0 cut to 1"])").value("x", 0, 1), Contains("index 1"));
}

TEST_CASE("A storyline reads the same however it was saved", "[storyline]") {
    const test::ScratchFolder folder;
    for (const std::string& bytes :
         test::saved_forms("// T\xFCr\n{\t\"look\": \"sch\xF6n\\\\mein look.JSON\",\n\n"
                           "\"tracks\": {\"h\xF6he\": [\"0 cut to 1\", \"2.5\xA0linear to 3.5\"]}}\n")) {
        const Storyline storyline =
            Storyline::read(folder.write("f\xC3\xBCr mich/FL\xC3\x9CG 1.JSON", bytes));
        CHECK(storyline.value("h\xC3\xB6he", 1.25F) == 2.25);
        CHECK(storyline.look() == folder / "f\xC3\xBCr mich/sch\xC3\xB6n/mein look.JSON");
    }
    for (const std::string& bytes : test::saved_forms("{\"tracks\":\n\n{\"h\xF6he\": [5]}}")) {
        CHECK_THROWS_WITH(Storyline::parse(bytes), Catch::StartsWith("storyline:3:11:"));
    }
}

TEST_CASE("A decimal-comma locale does not change a storyline", "[storyline]") {
    const test::DecimalComma german;
    const Storyline storyline =
        Storyline::parse(R"({"duration": 7.5, "splines": {"way": [[0, 0, 0], [1.5, 0, 0]]},
        "tracks": {"camera.position": ["2.5 linear along way"], "vignette.center": ["0 cut to 0.25,0.75"],
                   "vignette.mask.depth": ["0 cut to 0.5,1.125"]}})");
    CHECK(storyline.duration() == 7.5F);
    CHECK(storyline.camera(1.25F, {}).position.x == Approx(0.75));
    inkpass::Look look = test::look_of(inkpass::Vignette{});
    storyline.apply(0, look);
    CHECK(look.layers[0].effect.as<inkpass::Vignette>()->center == glm::vec2{0.25F, 0.75F});
    CHECK(look.layers[0].options.mask.depth == glm::vec2{0.5F, 1.125F});
}

TEST_CASE("A storyline may have 8 MiB and no more", "[storyline]") {
    const test::ScratchFolder folder;
    std::string text = R"({"tracks": {"x": ["3 cut to 1"]}})";
    text.resize(8U << 20U, ' ');
    CHECK(Storyline::read(folder.write("long.json", text)).duration() == 3);
    text += ' ';
    CHECK_THROWS_WITH(Storyline::read(folder.write("long.json", text)),
                      Catch::Contains("long.json: the file is too large: the limit is 8 MiB"));
    CHECK_THROWS_WITH(Storyline::parse(text), Catch::Contains("larger than the limit of 8 MiB"));
}

TEST_CASE("A storyline's splines may have 100000 points in all and no more", "[storyline]") {
    std::string line = "[[0,0,0]";
    for (int i = 1; i < 99'998; ++i) {
        line += ",[" + std::to_string(i) + ",0,0]";
    }
    CHECK(along(line + R"(], "other": [[0,0,0], [1,0,0]])").camera(5, {}).position.x == Approx(99'997 / 2.0));
    CHECK_THROWS_WITH(along(line + R"(], "other": [[0,0,0], [1,0,0], [2,0,0]])"),
                      Catch::Contains("more than the limit of 100000 points"));
}
