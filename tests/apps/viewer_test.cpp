#include "apps/desktop.hpp"

#include <inkpass/look.hpp>

#include <sstream>

namespace test::programs {
namespace {

constexpr glm::ivec2 small_screen{640, 480};
constexpr int sidebar_width = 345;

/// Copies the viewer's command, runs it in a shell, and waits for the screen to show what it draws.
Picture check_command_gives_screen(Desktop& desktop, const ScratchFolder& folder) {
    const std::string line = desktop.copy_command();
    INFO(line);
    const Outcome outcome =
        run({"env", "-C", folder.path(), "PATH=" + (build_folder() / "bin").string(), "/bin/sh", "-c", line});
    REQUIRE(outcome.errors.empty());
    Picture expected = Picture::read_png(folder / "picture.png");
    desktop.wait_until("the command's picture", [&] {
        return difference(desktop.screenshot().crop({sidebar_width, 0}, expected.size()), expected).max <= 1;
    });
    return expected;
}

bool shows_an_error(const Desktop& desktop) {
    const auto is_red_text = [](glm::vec4 pixel) { return pixel.r > 0.8F && pixel.g < 0.6F; };
    return std::ranges::any_of(desktop.screenshot().crop({0, 0}, {sidebar_width, 110}).pixels, is_red_text);
}

void open_file(const Desktop& desktop, const std::string& name) {
    desktop.act({"key", "ctrl+o"});
    desktop.enter(name);
}

bool is_plain(const Picture& picture) {
    return std::ranges::all_of(picture.pixels,
                               [&](glm::vec4 pixel) { return pixel == picture.pixels.front(); });
}

/// Takes the patch of true pixels about one out of a mask, and returns its pixels.
std::vector<glm::ivec2> take_patch(std::vector<bool>& mask, glm::ivec2 size, glm::ivec2 seed) {
    std::vector<glm::ivec2> patch;
    const auto take = [&](glm::ivec2 pixel) {
        if (glm::clamp(pixel, {0, 0}, size - 1) == pixel && mask[pixel.y * size.x + pixel.x]) {
            mask[pixel.y * size.x + pixel.x] = false;
            patch.push_back(pixel);
        }
    };
    take(seed);
    for (std::size_t next = 0; next < patch.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
        for (const glm::ivec2 step : {glm::ivec2{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            take(patch[next] + step);
        }
    }
    return patch;
}

/// Counts the controls that stand free: solid boxes on the panel's background. Two that overlap count as one
/// at most, and one that a label or a neighbour runs into is no box.
int free_controls(const Picture& panel, int scale) {
    std::vector<bool> drawn;
    for (const glm::vec4 pixel : panel.pixels) {
        drawn.push_back(glm::distance(pixel, panel.at(0, 0)) > 0.03F);
    }
    int controls = 0;
    for (int i = 0; i < panel.width * panel.height; ++i) {
        const std::vector<glm::ivec2> patch =
            take_patch(drawn, panel.size(), {i % panel.width, i / panel.width});
        glm::ivec2 low = panel.size();
        glm::ivec2 high{0};
        for (const glm::ivec2 pixel : patch) {
            low = glm::min(low, pixel);
            high = glm::max(high, pixel + 1);
        }
        const glm::ivec2 size = high - low;
        const int rounded_corners = 24 * scale * scale;
        controls +=
            std::min(size.x, size.y) >= 20 * scale && size.x * size.y - std::ssize(patch) <= rounded_corners
                ? 1
                : 0;
    }
    return controls;
}

/// The numbers that follow an option in a command.
glm::vec3 numbers_after(const std::string& line, const std::string& option) {
    REQUIRE_THAT(line, Catch::Contains(option + ' '));
    std::istringstream rest{replaced(line.substr(line.find(option + ' ') + option.size()), ",", " ")};
    glm::vec3 numbers{0};
    rest >> numbers.x >> numbers.y >> numbers.z;
    return numbers;
}

} // namespace

TEST_CASE("A look made in the viewer by mouse and keys gives its picture in inkpass render",
          "[apps][viewer]") {
    const ScratchFolder folder;
    folder.write("Tom's $town.obj", box_obj({-9, 0, -1}, {-7, 2, 1}, "barn") +
                                        box_obj({-2, 0, -2}, {2, 4, 2}, "hall") +
                                        box_obj({7, 0, -1}, {9, 2, 1}, "shed"));
    Desktop desktop{folder, {"sphere"}, small_screen};
    desktop.wait_for_title("sphere - ink");
    desktop.act({"mousemove", "490", "240"});
    open_file(desktop, "Tom's $town.obj");
    desktop.wait_for_title("Tom's $town.obj - ink");

    desktop.act({"key", "F1", "mousemove", "40", "124", "click", "1"}); // the button Add
    desktop.enter("invert");
    desktop.act({"key", "m", "mousemove", "490", "240", "click", "1", "key", "m"});
    desktop.act({"key", "Delete", "ctrl+z"});
    desktop.act({"key", "ctrl+s"});
    desktop.enter("mine");
    desktop.wait_for_title("Tom's $town.obj - mine.json");
    const inkpass::Look saved = inkpass::Look::read(folder / "mine.json");
    CHECK(saved.layers.back().name() == "invert");
    CHECK(saved.layers.back().options.mask.objects == std::vector<std::uint32_t>{2});
    const Picture framed = check_command_gives_screen(desktop, folder);
    CHECK(framed.at(140, 240).g < 0.3F); // the hall, in negative

    desktop.act({"mousedown", "1", "mousemove", "540", "280", "mouseup", "1", "click", "4", "mousedown", "3",
                 "mousemove", "520", "250", "mouseup", "3"});
    const Picture moved = check_command_gives_screen(desktop, folder);
    CHECK(difference(moved, framed).mean > 2);

    folder.write("picture.png", "older");
    desktop.act({"key", "ctrl+e", "Return", "Return", "ctrl+q"}); // twice, to replace that file
    desktop.wait_until("the viewer to quit", [&] { return desktop.status().has_value(); });
    CHECK(desktop.status() == 0);
    CHECK(difference(Picture::read_png(folder / "picture.png"), moved).max <= 1);
}

TEST_CASE("No bad file ends the viewer, takes its picture or loses an unsaved look", "[apps][viewer]") {
    const ScratchFolder folder;
    const std::string red = R"({"version": 1, "effects": [{"effect": "fill", "color": "#ff0000"}]})";
    folder.write("live.json", red);
    std::optional<Desktop> running;
    Desktop& desktop =
        running.emplace(folder, std::vector<std::string>{"sphere", "--look", "live.json"}, small_screen);
    const auto shows = [&](glm::vec4 color) { return desktop.screenshot().at(500, 240) == color; };
    desktop.wait_until("the look", [&] { return shows({1, 0, 0, 1}); });

    folder.write("live.json", red.substr(0, 30));
    desktop.wait_until("the broken look's error", [&] { return shows_an_error(desktop); });
    CHECK(shows({1, 0, 0, 1}));
    folder.write("live.json", replaced(red, "ff0000", "00ff00"));
    desktop.wait_until("the mended look", [&] { return shows({0, 1, 0, 1}) && !shows_an_error(desktop); });

    desktop.act({"mousemove", "490", "240", "key", "n"});
    desktop.enter("invert");
    desktop.act({"key", "ctrl+q", "Escape"}); // it asks first
    for (const char* name : {"a.glb", "a.osm", "a.png", "a.json", "a.imposter", "a.txt"}) {
        folder.write(name, "\x89PNG nonsense");
        open_file(desktop, name);
    }
    desktop.act({"key", "b"}); // the split shows that it went on
    desktop.wait_until("the split view", [&] {
        return shows_an_error(desktop) && desktop.screenshot().at(400, 240) != glm::vec4{1, 0, 1, 1} &&
               shows({1, 0, 1, 1});
    });
    desktop.wait_for_title("sphere - live.json*");
    running.reset(); // as a crash would
    CHECK(inkpass::Look::read(folder / "inkpass/unsaved-look.json").layers.size() == 2);
}

TEST_CASE("The viewer follows a shader file, keeps its picture at an error, and never saves over it",
          "[apps][viewer][shader]") {
    const ScratchFolder folder;
    const auto write = [&](const std::string& color) {
        return read_file(
            folder.write("mine.fs", R"(/*{"INPUTS": [{"NAME": "on", "TYPE": "bool", "DEFAULT": true}]}*/
            void main() { gl_FragColor = )" +
                                        color + "; }"));
    };
    write("vec4(");
    Desktop desktop{folder, {"sphere", "--look", "mine.fs"}, small_screen};
    const auto wait_for = [&](const std::string& what, glm::vec4 color, bool with_error) {
        desktop.wait_until(what, [&] {
            return desktop.screenshot().at(500, 240) == color && shows_an_error(desktop) == with_error;
        });
    };
    desktop.wait_until("the first error", [&] { return shows_an_error(desktop); });
    write("vec4(0, 0, on, 1)");
    wait_for("the mended shader", {0, 0, 1, 1}, false);
    write("vec3(1)");
    wait_for("the driver's error", {0, 0, 1, 1}, true);
    write("vec4(0, on, 0, 1)");
    wait_for("the next shader", {0, 1, 0, 1}, false);
    const std::string last = write("unknown");
    wait_for("the reader's error", {0, 1, 0, 1}, true);

    desktop.act({"mousemove", "490", "240", "key", "ctrl+s"});
    desktop.enter("kept.json");
    desktop.wait_for_title("sphere - kept.json");
    CHECK(read_file(folder / "mine.fs") == last);
    write("vec4(0, on, on, 1)");
    wait_for("the shader within the look", {0, 1, 1, 1}, false);
}

TEST_CASE("The viewer scrubs a storyline, and its command holds that moment", "[apps][viewer]") {
    const ScratchFolder folder;
    folder.write("fade.json", R"({"version": 1, "effects": [{"effect": "fill", "color": "#ff0000"}]})");
    folder.write(
        "story.json",
        R"({"version": 1, "look": "fade.json", "tracks": {"fill.opacity": ["0 cut to 1", "1 cut to 0.25", "100 cut to 0"],
        "camera.position": ["0 cut to 0, 2, 9", "100 linear to 9, 2, 0"]}})");
    Desktop desktop{folder, {"sphere", "--storyline", "story.json"}, small_screen};
    desktop.wait_until("the first frame", [&] {
        return desktop.screenshot().at(500, 240) == glm::vec4{1, 0, 0, 1};
    });
    desktop.act({"mousemove", "260", "403", "click", "1"});
    CHECK_THAT(desktop.copy_command(), Catch::Contains("opacity=0.25") && Catch::Contains("--time") &&
                                           !Catch::Contains("--eye 0,2,9"));
    check_command_gives_screen(desktop, folder);
}

TEST_CASE("The viewer's mouse reorders, hides and fades layers, and its keys scale stereo and show the plan",
          "[apps][viewer]") {
    const ScratchFolder folder;
    folder.write("two.json",
                 R"({"version": 1, "effects": [{"effect": "fill", "name": "red", "color": "#ff0000"},
        {"effect": "fill", "name": "green", "color": "#00ff00"}]})");
    Desktop desktop{folder, {"sphere", "--look", "two.json"}, small_screen};
    const auto wait_for_color = [&](const char* what, glm::vec4 color) {
        desktop.wait_until(what, [&] { return desktop.screenshot().at(500, 240) == color; });
    };
    wait_for_color("the top layer", {0, 1, 0, 1});
    desktop.act({"key", "F1", "mousemove", "150", "153", "mousedown", "1", "mousemove", "150", "163",
                 "mousemove", "150", "180", "mousemove", "150", "182", "mouseup", "1"});
    wait_for_color("the dragged layer to go under", {1, 0, 0, 1});
    desktop.act({"mousemove", "21", "153", "click", "1"});
    wait_for_color("the top layer to be hidden", {0, 1, 0, 1});
    desktop.act({"mousemove", "236", "325", "click", "1", "key", "ctrl+s"}); // the middle of Opacity
    desktop.wait_until("the saved look", [&] {
        return inkpass::Look::read(folder / "two.json").layers.at(0).name() == "green";
    });
    const inkpass::Look saved = inkpass::Look::read(folder / "two.json");
    CHECK(saved.layers.at(0).options.opacity == Approx(0.5).margin(0.05));
    CHECK_FALSE(saved.layers.at(1).options.enabled);

    desktop.act({"key", "F3", "mousemove", "235", "261", "click", "1", "mousemove", "235", "330", "click",
                 "1"}); // anaglyph
    const auto eye_distance = [&] { return numbers_after(desktop.copy_command(), "--eye-distance").x; };
    const float usual = eye_distance();
    desktop.act({"mousemove", "490", "240", "key", "plus", "plus"});
    CHECK(eye_distance() == Approx(usual / 1.25 / 1.25));
    desktop.act({"key", "minus"});
    CHECK(eye_distance() == Approx(usual / 1.25));

    desktop.act({"key", "1"});
    const std::string plan = desktop.copy_command();
    CHECK(glm::normalize(numbers_after(plan, "--eye") - numbers_after(plan, "--at")).y == Approx(1));
    CHECK_THAT(plan, Catch::Contains("--ortho-height"));
    check_command_gives_screen(desktop, folder);
}

TEST_CASE("The viewer isolates what its search finds, and Pick on a highlight layer highlights",
          "[apps][viewer]") {
    const ScratchFolder folder;
    folder.write("town.obj", box_obj({-9, 0, -1}, {-7, 2, 1}, "barn") +
                                 box_obj({-2, 0, -2}, {2, 4, 2}, "hall") +
                                 box_obj({7, 0, -1}, {9, 2, 1}, "shed"));
    folder.write("look.json", R"({"effects": [{"effect": "highlight", "tint": 1, "colors": ["#ff0000"]}]})");
    Desktop desktop{folder, {"town.obj", "--look", "look.json"}, small_screen};
    desktop.wait_for_title("town.obj - look.json");
    const auto hall = [&] { return desktop.screenshot().at(490, 240); };
    desktop.act({"mousemove", "490", "240", "key", "m", "click", "1", "key", "m", "ctrl+s"});
    desktop.wait_until("the highlight", [&] { return hall() == glm::vec4{1, 0, 0, 1}; });

    desktop.act({"key", "ctrl+f"});
    desktop.enter("BAR");
    desktop.wait_until("the hall to go", [&] { return hall().g > 0.5F; });
    CHECK_THAT(desktop.copy_command(), Catch::Contains("--hide '#2' --hide '#3'"));
}

TEST_CASE("In the viewer a storey is one click, its cut can be dragged and undone, and the view is saved and "
          "exported",
          "[apps][viewer]") {
    const ScratchFolder folder;
    folder.write("bare.json", R"({"effects": []})");
    std::optional<Desktop> running;
    Desktop& desktop =
        running.emplace(folder, std::vector<std::string>{"house", "--look", "bare.json"}, small_screen);
    desktop.wait_for_title("house - bare.json");
    const auto height_of_cut = [&] { return numbers_after(desktop.copy_command(), "--section").y; };
    desktop.act({"key", "F3", "mousemove", "170", "210", "click", "1", "mousemove", "490",
                 "100"}); // the ground floor
    CHECK(height_of_cut() == Approx(0.3 + 1.2));
    CHECK_THAT(desktop.copy_command(), Catch::Contains("--ortho-height"));

    desktop.act({"mousemove", "620", "240", "mousedown", "1", "mousemove", "620", "230", "mousemove", "620",
                 "220", "mouseup", "1"});
    CHECK(height_of_cut() > 2.5F);
    desktop.act({"key", "ctrl+z"});
    CHECK(height_of_cut() == Approx(0.3 + 1.2));

    const std::string before = desktop.copy_command();
    desktop.act({"key", "question", "Escape", "ctrl+s", "ctrl+e"});
    desktop.enter("plan.svg");
    desktop.wait_until("the drawing", [&] { return exists(folder / "plan.svg"); });
    CHECK_THAT(read_file(folder / "plan.svg"),
               Catch::Contains("house, Ground floor") && Catch::Contains("\"cut\">\n<path"));

    running.emplace(folder, std::vector<std::string>{"--look", "bare.json"}, small_screen);
    running->wait_for_title("house - bare.json");
    running->act({"mousemove", "490", "100"});
    CHECK(running->copy_command() == before);
}

TEST_CASE("The viewer opens a view of version 1", "[apps][viewer]") {
    const ScratchFolder folder;
    for (const char* name : {"cabin.ifc", "cabin_v1.view.json"}) {
        std::filesystem::copy(source_folder() / "tests/samples" / name, folder.path());
    }
    folder.write("cabin_v1.json", R"({"effects": []})");
    Desktop desktop{folder, {"--look", "cabin_v1.json"}, small_screen};
    desktop.wait_for_title("cabin.ifc - cabin_v1.json");
    desktop.act({"mousemove", "490", "100"});
    using Catch::Contains;
    CHECK_THAT(desktop.copy_command(), Contains("--fov 42") && Contains("--sun -20,35") &&
                                           Contains("--hide '#2'") && Contains("--no-shadows") &&
                                           Contains("material.bands=5") &&
                                           Contains("section.cap=\"hatched\""));
}

TEST_CASE("No control of the viewer overlaps another or runs into the edge of its panel, at either scale",
          "[apps][viewer]") {
    const int scale = GENERATE(1, 2);
    const ScratchFolder folder;
    Desktop desktop{folder, {"sphere"}, {1280, 720}, scale};
    desktop.wait_for_title("sphere - ink");
    for (int tab = 0; tab < 4; ++tab) {
        desktop.act({"mousemove", "900", "300", "key", fmt::format("F{}", tab + 1)});
        Picture screen;
        desktop.wait_until("the tab", [&] {
            screen = desktop.screenshot();
            const glm::vec4 button = screen.at((16 + 66 * tab) * scale, (720 - 86) * scale);
            return button.b > button.r + 0.2F;
        });
        screen.write_png(build_folder() / fmt::format("viewer-tab-{}-at-{}x.png", tab + 1, scale));

        // Whatever is too wide is cut off within the padding: at the edge, or else before a scroll bar.
        const auto is_clear = [&](int x, int bottom, int top) {
            return is_plain(screen.crop(glm::ivec2{x, bottom} * scale, glm::ivec2{3, top - bottom} * scale));
        };
        INFO("tab " << tab + 1 << " at scale " << scale);
        CHECK((is_clear(sidebar_width - 8, 0, 720) ||
               (is_clear(sidebar_width - 19, 80, 610) && is_clear(sidebar_width - 8, 620, 720))));
        CHECK(is_plain(screen.crop({0, 0}, glm::ivec2{sidebar_width, 8} * scale)));

        // Thirteen buttons, and then those of the panel down to where ink's own parameters, or the profiler,
        // begin.
        constexpr std::array heights{440, 600, 600, 110};
        constexpr std::array controls{13 + 16, 13 + 8, 13 + 20, 13};
        CHECK(free_controls(screen.crop(glm::ivec2{0, 720 - heights.at(tab)} * scale,
                                        glm::ivec2{sidebar_width - 9, heights.at(tab)} * scale),
                            scale) == controls.at(tab));
    }
}

} // namespace test::programs
