#include <inkpass/inkpass.hpp>

#include "support/allocations.hpp"
#include "support/files.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

#include "io/json/json.hpp"

using namespace inkpass;
using test::look_of;
using test::plan_of;
using Names = std::vector<std::string>;

TEST_CASE("Eight per-pixel effects are one draw and eight with fusion off") {
    PassGraph graph{test::context()};
    graph.add(look_of(Exposure{}, WhiteBalance{}, Saturation{}, ToneMapping{}, BrightnessContrast{},
                      BleachBypass{}, Vignette{}, Noise{}));
    REQUIRE(graph.plan().draws.size() == 1);
    CHECK(graph.plan().draws[0].passes.size() == 8);
    CHECK(graph.plan().texture_bytes == 0);

    graph.set_fusion(false);
    const Plan unfused = graph.plan();
    CHECK(unfused.draws.size() == 8);
    CHECK(unfused.draws[0].reason == "fusion is off");
    // Seven intermediates take turns in two textures.
    CHECK(unfused.texture_bytes == 2 * 1920 * 1080 * 8);
}

TEST_CASE("A cheap pass is inlined into the taps of the next") {
    const Plan plan = plan_of(look_of(Vignette{}, RgbSplit{}));
    REQUIRE(plan.draws.size() == 1);
    CHECK(plan.draws[0].passes == Names{"vignette", "rgb_split"});
}

TEST_CASE("A costly pass is stored and the plan says why") {
    const Plan plan = plan_of(look_of(ToneMapping{}, Fxaa{}));
    REQUIRE(plan.draws.size() == 2);
    CHECK(plan.draws[0].reason == "fxaa reads its neighbouring pixels");
    CHECK(plan.draws[1].inputs == std::vector<std::size_t>{0});
}

TEST_CASE("Per-pixel passes hang on the neighbourhood pass before them") {
    const Plan plan = plan_of(look_of(Fxaa{}, BleachBypass{}, Noise{}));
    REQUIRE(plan.draws.size() == 1);
    CHECK(plan.draws[0].passes == Names{"fxaa", "bleach_bypass", "noise"});
    CHECK(plan_of(look_of(Fxaa{}, Vignette{}, RgbSplit{})).draws[0].passes == Names{"fxaa", "vignette"});
}

TEST_CASE("The three contours share their draw") {
    const Plan plan = plan_of(look_of(ObjectContour{}, NormalContour{}, DepthContour{}));
    CHECK(plan.draws.back().passes == Names{"object_contour", "normal_contour", "depth_contour"});
}

TEST_CASE("Ink is four draws of the whole frame and five small ones") {
    const Plan plan = plan_of(Look::named("ink"));
    CHECK(plan.draws.size() == 9);
    CHECK(std::ranges::count(plan.draws, 1080, &Plan::Draw::height) == 4);
}

TEST_CASE("No look holds more than 64 MiB of textures at 1920x1080") {
    for (const std::string& name : Look::builtin_names()) {
        CAPTURE(name);
        CHECK(plan_of(Look::named(name)).texture_bytes <= std::size_t{64} << 20U);
    }
}

TEST_CASE("Passes that nothing reads are dropped") {
    CHECK(plan_of(look_of(Outline{}, Fxaa{}, Fill{})).draws[0].passes == Names{"fill"});
}

TEST_CASE("Shared work is done once") {
    const Plan plan = plan_of(look_of(Depth{}, DepthContour{}, Outline{.fade = 0.5F}));
    CHECK(std::ranges::count(plan.draws, Names{"depth bulk"}, &Plan::Draw::passes) == 1);
}

TEST_CASE("Independent passes share a draw with several outputs") {
    const Look two_radii = look_of(AmbientOcclusion{}, AmbientOcclusion{.screen_radius = 8});
    const Plan plan = plan_of(two_radii);
    REQUIRE(plan.draws.size() == plan_of(look_of(AmbientOcclusion{})).draws.size());
    CHECK(plan.draws[2].outputs == Names{"r32ui", "r32ui"});
}

TEST_CASE("A pass that skips pixels is all that its draw writes") {
    const Plan plan = plan_of(Look::named("technical"));
    for (const char* pass : {"outline.edges", "outline.trace"}) {
        CHECK(std::ranges::count(plan.draws, Names{pass}, &Plan::Draw::passes) == 1);
    }
}

TEST_CASE("Colour is converted only where two passes disagree") {
    CHECK(plan_of(look_of(Invert{}, Vignette{})).draws[0].support == Names{"output"});
    const std::string glsl = plan_of(look_of(Exposure{}, Saturation{}, WhiteBalance{})).draws[0].glsl;
    CHECK(glsl.find("p4_encodes = 1") != std::string::npos);
    CHECK(glsl.find("pass_6") == std::string::npos); // two conversions, three effects and the output
}

TEST_CASE("An intermediate gets the narrowest format that holds it") {
    CHECK(plan_of(look_of(ToneMapping{}, Fxaa{})).draws[0].outputs == Names{"rgba8"});
    CHECK(plan_of(look_of(Exposure{}, Fxaa{})).draws[0].outputs == Names{"rgba16f"});
    CHECK(plan_of(look_of(ToneMapping{}, Fxaa{}, Exposure{})).draws[0].outputs == Names{"rgba16f"});
}

TEST_CASE("The plan adds up the reach of its passes and names the global ones") {
    CHECK(plan_of(look_of(Vignette{})).reach == 0);
    CHECK(plan_of(look_of(RgbSplit{4}, RgbSplit{6})).reach == 12);
    CHECK(plan_of(look_of(Depth{})).global_passes == Names{"depth min/max"});
}

TEST_CASE("A changed value compiles and allocates nothing") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    const Target target{.framebuffer = surface.framebuffer};
    PassGraph graph{test::context()};
    auto& outline = graph.add(Outline{});
    auto& balance = graph.add(WhiteBalance{}, {.opacity = 0.9F, .mask = {.objects = {2, 3}}});
    auto& vignette = graph.add(Vignette{.strength = 0.4F});
    graph.render(host.frame, target);
    const test::Picture before = surface.read();
    const Statistics made = test::context().statistics();

    CHECK(test::count_allocations([&] {
              vignette.strength = 1;
              outline.silhouette_width = 9;
              balance.temperature = 3000;
              graph.look().layers[1].options.opacity = 0.5F;
              graph.render(host.frame, target);
          }) == 0);
    CHECK(test::context().statistics().programs_compiled == made.programs_compiled);
    CHECK(test::context().statistics().objects == made.objects);
    CHECK(test::difference(surface.read(), before).max > 50);
    CHECK(test::difference(surface.read(), test::render(graph.look(), host.frame)).max == 0);
}

TEST_CASE("Going back to an earlier structure or to another size compiles nothing") {
    const test::HostFrame host{test::courtyard()};
    const test::HostFrame larger{test::courtyard({130, 70})};
    PassGraph graph{test::context()};
    graph.add(Look::named("ink"));
    test::render(graph, host.frame);
    graph.look().layer("outline").options.enabled = false;
    test::render(graph, host.frame);

    const std::size_t compiled = test::context().statistics().programs_compiled;
    graph.look().layer("outline").options.enabled = true;
    test::render(graph, host.frame);
    test::render(graph, larger.frame);
    CHECK(test::context().statistics().programs_compiled == compiled);
}

TEST_CASE("Warming up leaves the target untouched") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    const test::Picture before = surface.read();
    PassGraph graph{test::context()};
    graph.add(Look::named("ink"));
    graph.warm_up(host.frame, {.framebuffer = surface.framebuffer});
    CHECK(test::difference(surface.read(), before).max == 0);
}

TEST_CASE("Measuring times each draw and shows its labelled textures") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    PassGraph graph{test::context()};
    graph.add(Outline{}, {.name = "pen"});
    Names labels;
    const Plan plan =
        graph.measure(host.frame, {.framebuffer = surface.framebuffer}, [&](std::size_t, auto textures) {
            for (const GLuint texture : textures) {
                std::array<char, 256> label{};
                glGetObjectLabel(GL_TEXTURE, texture, label.size(), nullptr, label.data());
                labels.emplace_back(label.data());
            }
        });
    const std::string reused = "inkpass: pen.nearness, pen.normals; inkpass: pen.trace";
    const std::string blocks = "inkpass: pen.candidates; inkpass: pen.nearby";
    CHECK(labels == Names{reused, "inkpass: pen.nearness, pen.normals", blocks, "inkpass: pen.edges",
                          "inkpass: pen.rows", blocks, reused});
    CHECK(std::ranges::all_of(plan.draws, [](const Plan::Draw& draw) { return draw.milliseconds > 0; }));
    CHECK(test::difference(surface.read(), test::render(graph.look(), host.frame)).max == 0);
}

TEST_CASE("A layer's name stays text in GLSL and JSON and Graphviz") {
    const std::string name = "a\"]; */ \\N\n#error &lt;";
    const test::HostFrame host{test::courtyard()};
    PassGraph graph{test::context()};
    graph.add(ToneMapping{});
    graph.add(Fxaa{}, {.name = name});
    CHECK_NOTHROW(test::render(graph, host.frame));

    const Plan plan = graph.plan();
    const io::JsonDocument json{"plan", plan.to_json()};
    const io::Json& draw = json.root().find("draws")->items.at(1);
    CHECK(draw.find("passes")->items.at(0).text == name);
    CHECK(draw.find("width")->number == 96);
    CHECK_THAT(plan.to_dot(), Catch::Contains(R"(a\"]; */ \\N\n#error &amp;lt;"];)"));
    CHECK_THAT(plan.to_text(), Catch::Contains("draw 1, 96x64: tone_mapping"));
}
