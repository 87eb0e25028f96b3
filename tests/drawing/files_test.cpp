// The files are read by programs that we did not write: librsvg, poppler and ezdxf.
#include "apps/apps.hpp"
#include "drawing/models.hpp"

#include <catch2/catch.hpp>

using namespace test::drafts;
using Catch::Contains;
using test::programs::command;

namespace {

/// Fails unless the program succeeds and has no complaint.
std::string output_of(const std::vector<std::string>& words) {
    const test::Outcome outcome = test::run(words);
    CHECK(outcome.errors.empty());
    INFO(words[0] << ": " << outcome.errors);
    REQUIRE(outcome.exit_code == 0);
    return outcome.output;
}

std::string read_dxf(const std::filesystem::path& path) {
    return output_of({"/usr/bin/python3", test::source_folder() / "tests/drawing/read_dxf.py", path});
}

test::Picture rasterize(const std::filesystem::path& path, const std::string& dpi) {
    if (path.extension() == ".svg") {
        output_of({"rsvg-convert", "-b", "white", "-d", dpi, "-p", dpi, "-o", path.string() + ".png", path});
    } else {
        output_of({"pdftocairo", "-png", "-singlefile", "-r", dpi, path, path});
    }
    return test::Picture::read_png(path.string() + ".png");
}

/// The width and height of all that is black, in pixels and their fractions.
glm::dvec2 inked_extent(const test::Picture& picture) {
    glm::dvec2 extent{0};
    for (int axis = 0; axis < 2; ++axis) {
        std::vector<double> darkest(picture.size()[axis]);
        for (int index = 0; index < picture.width * picture.height; ++index) {
            double& line = darkest[axis == 0 ? index % picture.width : index / picture.width];
            line = std::max(line, 1.0 - picture.pixels[index].g);
        }
        const auto is_inked = [](double darkness) { return darkness > 0; };
        const auto first = std::ranges::find_if(darkest, is_inked);
        const auto last = std::find_if(darkest.rbegin(), darkest.rend(), is_inked).base() - 1;
        REQUIRE(first < last);
        extent[axis] = static_cast<double>(last - first - 1) + *first + *last;
    }
    return extent;
}

/// Draws a plan at 1:100 in each format, and measures its walls.
std::string check_plan_size(std::vector<std::string> arguments, glm::dvec2 metres) {
    const test::ScratchFolder folder;
    const auto fill_alone = folder.write("style.json", R"({"cut": {"weight": 0}, "silhouette": {"weight": 0},
        "crease": {"weight": 0}, "border": {"weight": 0}, "sheet": {"weight": 0}})");
    const auto write = [&](const std::string& name, const std::string& style) {
        std::vector<std::string> words{"draw",    "--scale", "1:100", "--size",     "203.2x177.8mm",
                                       "--style", style,     "-o",    folder / name};
        words.insert(words.end(), arguments.begin(), arguments.end());
        const test::Outcome outcome = command(words);
        INFO(outcome.errors);
        REQUIRE(outcome.exit_code == 0);
        return folder / name;
    };
    for (const char* name : {"plan.svg", "plan.pdf"}) {
        INFO(name);
        const glm::dvec2 extent = inked_extent(rasterize(write(name, fill_alone), "254")) / 10.0;
        CHECK(extent.x == Approx{metres.x * 10}.margin(0.01).epsilon(0));
        CHECK(extent.y == Approx{metres.y * 10}.margin(0.01).epsilon(0));
    }
    std::string facts = read_dxf(write("plan.dxf", "technical"));
    CHECK_THAT(facts, Contains("faults 0\nunits m\n") && Contains("closed True") && Contains("text 1:100") &&
                          Contains(fmt::format("cut {:.3f} by {:.3f}", metres.x, metres.y)));
    return facts;
}

Drawing drawing_of_every_class() {
    View view = looking_from({1, 2, 3});
    view.sections = {{{0, 2, 0}, {0, 1, 0}}};
    view.sun = {1, 1, 0.2};
    view.hidden_lines = true;
    return draw(
        model_of({box({-6, -1, -6}, {0, 0, 6}), box({0, -1, -6}, {6, 0, 6}, 1), box({-2, 0, -2}, {2, 3, 1})}),
        view);
}

constexpr std::array layer_names{"cut",    "cut_fill", "silhouette", "crease",
                                 "border", "hidden",   "shadow",     "sheet"};

} // namespace

TEST_CASE("A plan is true to its scale in all three formats, and a DXF keeps the model's coordinates",
          "[drawing]") {
    const test::ScratchFolder folder;
    const auto model = folder.write(
        "walls.obj",
        test::programs::box_obj({4'500'100, 5'300'200, 0}, {4'500'112.345, 5'300'200.3, 3}) +
            test::programs::box_obj({4'500'100, 5'300'200.3, 0}, {4'500'100.3, 5'300'206.789, 3}, "side"));
    CHECK_THAT(check_plan_size({model, "--up", "z", "--view", "plan", "--section", "1.2"}, {12.345, 6.789}),
               Contains("from 4500100.000 5300200.000"));
}

TEST_CASE("The FZK house's ground floor measures 12 by 10 metres", "[drawing][slow]") {
    if (const auto house = test::shared_data("buildings/AC14-FZK-Haus.ifc")) {
        CHECK_THAT(check_plan_size({*house, "--storey", "Erdgeschoss"}, {12, 10}),
                   Contains("from 0.000 0.000") && Contains("Erdgeschoss"));
    }
}

TEST_CASE("Each style gives files that outside readers accept, with the same picture and eight layers",
          "[drawing]") {
    const std::string name = GENERATE(from_range(Style::builtin_names()));
    CAPTURE(name);
    const Drawing drawing = drawing_of_every_class();
    const Style style = Style::named(name);
    const Sheet sheet{.scale_bar = true, .north = glm::dvec2{1, 2}};
    const test::ScratchFolder folder;
    const std::string svg = to_svg(drawing, style, sheet);
    const std::string pdf = to_pdf(drawing, style, sheet);
    const std::string facts = read_dxf(folder.write("a.dxf", to_dxf(drawing, style, sheet)));
    CHECK_THAT(facts, Contains("faults 0"));
    for (const std::string layer : layer_names) {
        CHECK_THAT(svg, Contains("inkscape:label=\"" + layer + "\">\n<path"));
        CHECK_THAT(pdf, Contains("/Name (" + layer + ") /Type /OCG"));
        CHECK_THAT(facts, Contains("layer " + layer + " True"));
    }
    const test::Picture first = rasterize(folder.write("a.svg", svg), "101.6").shrunk(4);
    CHECK(test::difference(first,
                           rasterize(folder.write("a.pdf", pdf), "101.6").crop({0, 0}, {800, 800}).shrunk(4))
              .mean < 1);
    CHECK((to_svg(drawing, style, sheet) == svg && to_pdf(drawing, style, sheet) == pdf));
}

TEST_CASE("A name stays text in all three formats, whatever it holds", "[drawing]") {
    const std::string name = GENERATE(as<std::string>{}, "</text><script>a&b</script>]]>",
                                      ") Tj ET \\( 100% ^J {x}", "Küche Straße", "Первый этаж Σ", "一階 🏠");
    const test::ScratchFolder folder;
    const Drawing drawing = drawing_of_every_class();
    const Sheet sheet{.title = name,
                      .credit = "line\n0\nEOF\x01\xFF",
                      .font = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"};
    const auto svg = folder.write("a.svg", to_svg(drawing, {}, sheet));
    rasterize(svg, "20");
    CHECK_THAT(
        output_of(
            {"/usr/bin/python3", "-Xutf8", "-c",
             "import sys, xml.etree.ElementTree as x; print(*x.parse(sys.argv[1]).getroot().itertext())",
             svg}),
        Contains(name) && Contains("line 0 EOF \uFFFD"));
    CHECK_THAT(output_of({"pdftotext", folder.write("a.pdf", to_pdf(drawing, {}, sheet)), "-"}),
               Contains(name) && Contains("line 0 EOF"));
    CHECK_THAT(read_dxf(folder.write("a.dxf", to_dxf(drawing, {}, sheet))),
               Contains("faults 0") && Contains("text " + name + "\n") && Contains("text line 0 EOF \uFFFD"));
}

TEST_CASE("A drawing lies on the render of the same options within a pixel", "[drawing]") {
    using Words = std::vector<std::string>;
    const Words view = GENERATE(
        Words{"--size", "480x300"}, Words{"--size", "A6", "--dpi", "76.2", "--view", "200,35", "--ortho"},
        Words{"--size", "A6", "--dpi", "76.2", "--view", "plan", "--scale", "1:100", "--section", "1"},
        Words{"--size", "300x400", "--eye", "9,1,7", "--at", "0,2,1", "--fov", "70"});
    CAPTURE(view);
    const test::ScratchFolder folder;
    const auto model =
        folder.write("blocks.obj", test::programs::box_obj({0, 0, 0}, {5, 3, 2}) +
                                       test::programs::box_obj({1, 0, 1}, {2.5, 5, 6}, "tower"));
    const auto with_view = [&](Words words) {
        words.insert(words.end(), {model, "--no-ground"});
        words.insert(words.end(), view.begin(), view.end());
        return words;
    };
    const test::Picture render =
        test::programs::picture_from(with_view({"render", "--background", "transparent"}));
    REQUIRE(command(with_view({"draw", "-o", folder / "a.svg", "--style",
                               folder.write("a.json", R"({"sheet": {"weight": 0},
        "cut": {"weight": 0.25}, "cut_fill": {"pattern": "none"}, "crease": {"weight": 0.25}})")}))
                .exit_code == 0);
    const test::Picture lines = rasterize(folder / "a.svg", view[1] == "A6" ? "76.2" : "96");
    REQUIRE(glm::distance(glm::vec2{lines.size()}, glm::vec2{render.size()}) < 2); // librsvg rounds up
    int rim = 0;
    int missed = 0;
    for (int index = 0; index < render.width * render.height; ++index) {
        if (const float alpha = render.pixels[index].a; alpha > 0.2F && alpha < 0.8F) {
            ++rim;
            missed +=
                lines.at(index % render.width, index / render.width + lines.height - render.height).g > 0.8F
                    ? 1
                    : 0; // the line must touch this very pixel
        }
    }
    CHECK(rim > 100);
    CHECK(missed == 0);
}

TEST_CASE("An underlay is the render, in its place, in an SVG and a PDF", "[drawing]") {
    const test::ScratchFolder folder;
    const auto no_lines = folder.write("a.json", R"({"silhouette": {"weight": 0}, "crease": {"weight": 0},
        "border": {"weight": 0}, "sheet": {"weight": 0}})");
    const test::Picture render = test::programs::picture_from({"render", "shapes", "--size", "288x192"});
    for (const char* name : {"a.svg", "a.pdf"}) {
        REQUIRE(command({"draw", "shapes", "--size", "288x192", "--underlay", "none", "--style", no_lines,
                         "-o", folder / name})
                    .exit_code == 0);
        CHECK(test::difference(rasterize(folder / name, "96"), render).mean < 0.5);
    }
    CHECK_THROWS_WITH(to_pdf(drawing_of_every_class(), {}, {.underlay = "GIF89a"}), Contains("PNG"));
}

TEST_CASE("A render is true to its scale", "[drawing]") {
    const test::ScratchFolder folder;
    const auto model = folder.write("slab.obj", test::programs::box_obj({0, 0, 0}, {8, 1, 3}));
    // The paper is no whole number of pixels, which must not stretch the picture.
    const test::Picture picture = test::programs::picture_from(
        {"render", model, "--up", "y", "--view", "plan", "--scale", "1:200", "--size", "52.04x26.04mm",
         "--dpi", "254", "--supersample", "8", "--background", "transparent"});
    const glm::dvec2 extent =
        inked_extent(picture.map([](glm::vec4 pixel) { return glm::vec4{1 - pixel.a}; })) / 10.0;
    CHECK(glm::distance(extent, {40, 15}) < 0.01);
}

TEST_CASE("The command refuses what it cannot draw, and says what would do", "[drawing]") {
    using test::programs::check_one_line_refusal;
    const test::ScratchFolder folder;
    const std::string out = folder / "a.svg";
    const auto refusal = [&](std::vector<std::string> words) {
        words.insert(words.begin(), {"draw", "house", "-o", out});
        return command(words);
    };
    check_one_line_refusal(refusal({"--scale", "1:100"}), 2, "a perspective has no scale");
    check_one_line_refusal(refusal({"--scale", "1:100", "--view", "plan", "--fov", "30"}), 2,
                           "a perspective has no scale");
    check_one_line_refusal(refusal({"--scale", "100", "--ortho"}), 2, "such as 1:100");
    check_one_line_refusal(refusal({"--scale", "1:20", "--view", "plan", "--size", "A4"}), 1,
                           "it fits at 1:100");
    check_one_line_refusal(refusal({"--eye", "0,2,30", "--at", "0,2,60"}), 1, "nothing to draw");
    check_one_line_refusal(refusal({"--style", "sketchi"}), 1, "sketchy");
    check_one_line_refusal(refusal({"--style", folder.write("s.json", "{\n \"cut\": {\"wieght\": 1}}")}), 1,
                           "s.json:2:10: unknown key \"wieght\"");
    check_one_line_refusal(refusal({"--storey", "attic"}), 1, "storey");
    check_one_line_refusal(refusal({"--sun", "2026-06-21T15:00+02:00"}), 1, "--place");
    check_one_line_refusal(refusal({"--sun", "2026-06-21T01:00+02:00", "--place", "48.1,11.6"}), 1,
                           "below the horizon");
    check_one_line_refusal(command({"draw", "house", "-o", folder / "a.png"}), 2, ".svg, .pdf or .dxf");
    check_one_line_refusal(command({"draw", "house", "--underlay", "ink", "-o", folder / "a.dxf"}), 2, "DXF");
    CHECK_FALSE(std::filesystem::exists(out));
}
