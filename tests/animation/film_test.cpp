// The cinematic chain in motion: its plan, its tiles, and the frames that the command writes.
#include <inkpass/storyline.hpp>

#include "render/tiling.hpp"
#include "support/files.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

namespace {

const std::string hall_storyline = test::source_folder() / "examples/storylines/hall.json";

std::vector<std::string> film_command(const std::vector<std::string>& options) {
    std::vector<std::string> command{test::build_folder() / "bin/inkpass",
                                     "render",
                                     "shapes",
                                     "--size=32x18",
                                     "--supersample=1",
                                     "--no-shadows"};
    command.insert(command.end(), options.begin(), options.end());
    return command;
}

std::string fade_in(const test::ScratchFolder& folder, int seconds) {
    folder.write("look.json", R"({"effects": [{"effect": "vignette"}]})");
    return folder.write("fade.json",
                        R"({"look": "look.json", "duration": )" + std::to_string(seconds) +
                            R"(, "tracks": {"vignette.strength": ["0 cut to 2", "1 linear to 0"]}})");
}

} // namespace

TEST_CASE("The cinematic look plans its seven passes into at most four draws at full resolution", "[film]") {
    const inkpass::Look look = inkpass::Look::named("cinematic");
    std::vector<std::string> names;
    std::ranges::transform(look.layers, std::back_inserter(names), &inkpass::Layer::name);
    CHECK(names == std::vector<std::string>{"vignette", "rgb_split", "depth_of_field", "bloom", "fxaa",
                                            "bleach_bypass", "noise"});
    CHECK(std::ranges::count(test::plan_of(look).draws, 1920, &inkpass::Plan::Draw::width) <= 4);

    const test::Shot shot = test::courtyard({240, 160});
    test::HostFrame host{shot};
    const test::Texture light{GL_RGBA16F,
                              shot.color.map([](glm::vec4 color) { return 2.0F * test::to_linear(color); })};
    host.frame.color = light;
    inkpass::PassGraph graph{test::context()};
    graph.add(look);
    CHECK(test::difference(test::render(graph, host.frame), test::render_unfused(look, host.frame)).max <= 2);
    CHECK(std::ranges::count(graph.plan().draws, 240, &inkpass::Plan::Draw::width) <= 4);
}

TEST_CASE("The camera's looks come out the same in a tile", "[film]") {
    const glm::ivec2 size{960, 240};
    test::HostFrame host{test::courtyard(size)};
    host.frame.depth_range = {6, 22};
    inkpass::PassGraph graph{test::context()};
    graph.add(inkpass::Look::named(GENERATE("cinematic", "miniature")));
    const test::Picture whole = test::render(graph, host.frame);

    const inkpass::Plan plan = graph.plan();
    CHECK(plan.global_passes.empty());
    const int left = (size.x / 2 - plan.reach) / plan.alignment * plan.alignment;
    REQUIRE(left > 0);
    host.frame.region = {left, 0, size.x - left, size.y};
    host.frame.canvas = {size, {left, 0}};
    host.frame.projection = apps::crop_projection(host.frame.projection, size, {{left, 0}, size});
    const glm::ivec2 half{size.x / 2, size.y};
    CHECK(test::difference(test::render(graph, host.frame).crop({half.x - left, 0}, half),
                           whole.crop({half.x, 0}, half))
              .max <= 2);
}

TEST_CASE("A storyline that fades and refocuses compiles nothing and repeats its frames", "[film]") {
    const auto storyline = inkpass::Storyline::read(hall_storyline);
    test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    inkpass::PassGraph graph{test::context()};
    graph.add(inkpass::Look::named(storyline.look()));
    storyline.check(graph.look());
    storyline.apply(0, graph.look());
    graph.warm_up(host.frame, {.framebuffer = surface.framebuffer});
    const inkpass::Statistics warm = test::context().statistics();
    const auto frame_at = [&](float time) {
        storyline.apply(host.frame.time = time, graph.look());
        graph.render(host.frame, {.framebuffer = surface.framebuffer});
        return surface.read();
    };

    const test::Picture first = frame_at(9.5F);
    CHECK(test::difference(frame_at(0), {first.size(), {0, 0, 0, 1}}).max == 0);
    for (int second = 1; second <= 25; ++second) {
        CHECK(test::difference(frame_at(static_cast<float>(second)), first).max > 0);
    }
    CHECK(test::difference(frame_at(9.5F), first).max == 0);
    CHECK(test::context().statistics().programs_compiled == warm.programs_compiled);
    CHECK(test::context().statistics().objects == warm.objects);
}

TEST_CASE("The command writes numbered frames or the same frames raw", "[film]") {
    const test::ScratchFolder folder;
    const std::string storyline = fade_in(folder, 1);
    REQUIRE(test::run(film_command({"--storyline", storyline, "--fps=3", "-o", folder / "new/f_%02d.png"}))
                .errors.empty());
    CHECK(std::distance(std::filesystem::directory_iterator{folder / "new"}, {}) == 3);
    CHECK(test::Picture::read_png(folder / "new/f_00.png").at(16, 9) == glm::vec4{0, 0, 0, 1});

    const test::Picture last = test::Picture::read_png(folder / "new/f_02.png").flipped();
    const std::string raw =
        test::run(film_command({"--storyline", storyline, "--fps=3", "--frames=1-2", "-o", "-"})).output;
    REQUIRE(raw.size() == 2 * last.pixels.size() * 4);
    const test::Picture piped = test::Picture::generate(last.size(), [&](int x, int y) {
        const auto* bytes =
            reinterpret_cast<const unsigned char*>(&raw[raw.size() / 2 + 4 * (y * last.width + x)]);
        return glm::vec4{bytes[0], bytes[1], bytes[2], bytes[3]} / 255.0F;
    });
    CHECK(test::difference(piped, last).max == 0);
    CHECK(test::difference(last, {last.size(), {0, 0, 0, 1}}).mean > 20);
}

TEST_CASE("The command refuses a storyline that does not fit its look before it writes", "[film]") {
    const test::ScratchFolder folder;
    const auto storyline = folder.write("bad.json", "{\"tracks\": {\n\"bloom.radius\": [\"0 cut to 1\"]}}");
    const test::Outcome outcome =
        test::run(film_command({"--storyline", storyline, "-o", folder / "frames"}));
    CHECK(outcome.exit_code == 1);
    CHECK_THAT(outcome.errors, Catch::Contains("bad.json:2:") && Catch::Contains("no layer \"bloom\""));
    CHECK(!exists(folder / "frames"));
}

TEST_CASE("An interrupted sequence leaves only whole frames", "[film]") {
    const test::ScratchFolder folder;
    const std::string script =
        R"("$@" & while [ ! -e "$0/0005.png" ] && kill -0 $!; do sleep 0.01; done; kill $!; wait $!)";
    std::vector<std::string> command =
        film_command({"--storyline", fade_in(folder, 4000), "-o", folder / "frames"});
    command.insert(command.begin(), {"bash", "-c", script, folder / "frames"});
    REQUIRE(test::run(command).exit_code == 128 + 15);
    for (const auto& file : std::filesystem::directory_iterator{folder / "frames"}) {
        INFO(file.path());
        CHECK(file.path().extension() == ".png");
        CHECK(test::read_file(file.path()).ends_with("IEND\xAE\x42\x60\x82"));
    }
}
