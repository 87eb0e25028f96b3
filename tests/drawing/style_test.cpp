#include "apps/apps.hpp"
#include "drawing/models.hpp"
#include "drawing/sheet/marks.hpp"

#include <catch2/catch.hpp>

using namespace test::drafts;

namespace {

std::vector<Strokes> strokes_of(std::string_view layer, const Drawing& drawing, std::string_view json) {
    const std::vector<Layer> layers = make_layers(drawing, Style::parse(json), {}, true);
    return std::ranges::find(layers, layer, &Layer::name)->strokes;
}

Drawing square_of_50() {
    return {.size = {100, 100},
            .crease = {{{{20, 20, 1}, {70, 20, 1}, {70, 70, 4}, {20, 70, 4}}, true}},
            .shadow = {{{20, 20}, {70, 20}, {70, 70}, {20, 70}}, {{30, 30}, {30, 40}, {40, 40}, {40, 30}}}};
}

} // namespace

TEST_CASE("A style of version 1 is read whole, however it was saved", "[drawing]") {
    const test::ScratchFolder folder;
    const std::string text = test::read_file(test::source_folder() / "tests/samples/style_v1.json");
    for (const std::string& saved : test::programs::as_people_save(text)) {
        const Style style = Style::read(folder.write("style.json", saved));
        CHECK(style.cut.weight == 0.7);
        CHECK(style.border.dashes == std::vector{3.0, 1.0, 0.5, 1.0});
        CHECK(style.sheet.color == inkpass::Color::parse("#203040"));
        CHECK((style.cut_fill.pattern == Pattern::hatch && style.cut_fill.spacing == 0.8 &&
               style.cut_fill.angle == 30));
        CHECK((style.thinning == 0.5 && style.extension == 1.5 && style.jitter == 0.2 &&
               style.crease_angle == 40));
        CHECK((style.split_dashes && style.sunlit && style.paper.a == 0));
    }
}

TEST_CASE("A bad style is refused with its place and its cause", "[drawing]") {
    const auto [json, cause] = GENERATE(table<const char*, const char*>(
        {{R"({"version": 2})", "version 2 is newer"},
         {R"({"cut": {"weight": -1}})", R"(style:1:10: "weight" must be from 0 to 10)"},
         {R"({"cut": {"weight": "0.5mm"}})", "must be a number"},
         {R"({"cut": 0.5})", "an object"},
         {R"({"silhuette": {}})", "silhouette"},
         {R"({"hidden": {"dashes": [1]}})", "pairs of ink and gap"},
         {R"({"hidden": {"dashes": [0, 0]}})", "from 0.05"},
         {R"({"shadow": {"pattern": "dots"}})", "hatch"},
         {R"({"shadow": {"spacing": 0}})", "from 0.1"},
         {R"({"paper": "beige"})", "beige"},
         {R"({"effects": []})", "this is a look"},
         {R"({"cut": )", "style:1:"}}));
    CHECK_THROWS_WITH(Style::parse(json), Catch::Contains(cause));
    CHECK_THROWS_WITH(to_svg(square_of_50(), {.shadow = {.spacing = 0}}), Catch::Contains("spacing"));
}

TEST_CASE("Hatch lines cover a region at their spacing, and leave out its holes", "[drawing]") {
    const auto strokes =
        strokes_of("shadow", square_of_50(), R"({"shadow": {"pattern": "hatch", "spacing": 0.5}})");
    CHECK(length_of(strokes.at(0).lines) * 0.5 == Approx{2500 - 100}.epsilon(1e-3));
}

TEST_CASE("Extensions run past each corner, and jitter stays within its bound", "[drawing]") {
    const Lines extended = strokes_of("crease", square_of_50(), R"({"extension": 2})").at(0).lines;
    CHECK(extended.size() == 4);
    CHECK(length_of(extended) == Approx{200 + 8 * 2 * 0.8}.margin(8 * 2 * 0.2));

    double farthest = 0;
    sample(strokes_of("crease", square_of_50(), R"({"jitter": 0.4})").at(0).lines, 0.5,
           [&](glm::dvec2 point, glm::dvec2, double) {
               farthest = std::max(farthest,
                                   std::abs(std::max(std::abs(point.x - 45), std::abs(point.y - 45)) - 25));
           });
    CHECK((farthest > 0.1 && farthest <= 0.4));
}

TEST_CASE("Lines thin with distance, and lose none of their length", "[drawing]") {
    const std::vector<Strokes> steps =
        strokes_of("crease", square_of_50(), R"({"thinning": 0.6, "crease": {"weight": 1}})");
    CHECK(steps.front().pen.weight == 1);
    CHECK(steps.back().pen.weight == Approx{0.4});
    double length = 0;
    for (const Strokes& step : steps) {
        length += length_of(step.lines);
    }
    CHECK(length == Approx{200});
    CHECK(steps.front().lines.at(0).points[0].y < 30);
}

TEST_CASE("For a plotter each dash is a line, and nothing is filled", "[drawing]") {
    const auto dashes =
        strokes_of("crease", square_of_50(), R"({"split_dashes": true, "crease": {"dashes": [3, 1]}})").at(0);
    CHECK(dashes.lines.size() == 50);
    CHECK(length_of(dashes.lines) == Approx{150});
    Drawing drawing = square_of_50();
    drawing.scale = 0.1;
    CHECK_THAT(to_svg(drawing, Style::named("plotter"), {.scale_bar = true}),
               !Catch::Contains("fill-rule") && !Catch::Contains("<rect"));
}

TEST_CASE("The scale bar is as long as it says", "[drawing]") {
    const Legend legend{{.size = {420, 297}, .scale = 200}, {}, {.scale_bar = true, .unit = 0.001}};
    const Polyline& bar = legend.layer.strokes.at(0).lines.at(0);
    CHECK(bar.points[1].x - bar.points[0].x == Approx{50});
    CHECK(to_utf8(legend.layer.letters.at(1).text) == "10 m");
    CHECK(to_utf8(legend.layer.letters.at(2).text) == "1:200");
}
