#include <inkpass/inkpass.hpp>

#include "support/engine.hpp"
#include "support/player.hpp"

#include <catch2/catch.hpp>

#include <deque>

namespace {

/// Writes what it had written before, plus the frame's colour.
struct Total {
    void declare(inkpass::Declaration& effect) const { effect.describe("total", "test", "Adds up."); }
    inkpass::Image record(inkpass::Recorder& recorder) const {
        inkpass::Pass sum = recorder.filter({"total", "vec4 effect(ivec2 pixel) { return source + last; }"});
        return sum.read("last", recorder.previous(sum));
    }
};

struct TwoFramesLate {
    void declare(inkpass::Declaration& effect) const { effect.describe("late", "test", "Delays."); }
    inkpass::Image record(inkpass::Recorder& recorder) const {
        return recorder.previous(recorder.previous(recorder.input()));
    }
};

struct ShowMotion {
    void declare(inkpass::Declaration& effect) const { effect.describe("show_motion", "test", "Shows it."); }
    inkpass::Image record(inkpass::Recorder& recorder) const {
        return recorder
            .pass({"show", "vec4 effect(ivec2 pixel) { return vec4(motion, frame.time_step, 1.0); }"})
            .read("motion", recorder.motion());
    }
};

constexpr glm::vec4 one{1};

} // namespace

TEST_CASE("A pass reads its own last result until the graph forgets", "[history][portable]") {
    test::Player player{test::look_of(Total{}, inkpass::Exposure{1}), {3, 2}, GL_RGBA32F};
    player.graph.set_fusion(GENERATE(true, false));
    CHECK(player.play(one, 0).r == 2);
    CHECK(player.play(one, 1).r == 4);
    player.graph.add(inkpass::Exposure{-1}); // a new plan, in which the layer stays
    CHECK(player.play(one, 2).r == 3);
    CHECK(player.graph.plan().history == inkpass::Plan::endless);

    const test::Texture same{GL_RGBA32F, test::Picture{{3, 2}, one}};
    player.graph.warm_up(test::stated({.color = same, .time = 3}),
                         {.framebuffer = player.surface.framebuffer});
    CHECK(player.play(one, 3).r == 4);

    SECTION("when told to") {
        player.graph.forget();
        CHECK(player.play(one, 4).r == 1);
    }
    SECTION("when time runs back") {
        CHECK(player.play(one, 2).r == 1);
    }
    SECTION("when the camera turns away") {
        CHECK(player.play({.color = same, .view = test::seen_from({5, 0, 1}), .time = 4}).at(0, 0).r == 1);
    }
    SECTION("when the size changes") {
        const test::Texture smaller{GL_RGBA32F, test::Picture{{2, 2}, one}};
        CHECK(player.play({.color = smaller, .time = 4}).at(0, 0).r == 1);
        CHECK(player.play(one, 5).r == 1);
    }
}

TEST_CASE("Any image can be read as it was some frames ago", "[history][portable]") {
    test::Player player{test::look_of(TwoFramesLate{}), {2, 2}, GL_RGBA32F};
    for (const float number : {1.0F, 2.0F, 3.0F, 4.0F, 5.0F}) {
        CHECK(player.play({number, 0, 0, 1}, number).r == std::max(number - 2, 0.0F));
    }
    CHECK(player.graph.plan().history == 2);
    CHECK(player.graph.plan().texture_bytes == 4 * 2 * 2 * 8);
    CHECK(test::plan_of(test::look_of(inkpass::MotionBlur{})).history == 1);
    CHECK(test::plan_of(inkpass::Look::named("ink")).history == 0);
}

TEST_CASE("Each eye and viewport has a history of its own", "[history]") {
    const std::string apart = GENERATE("eye", "region", "viewport", "framebuffer", "swap chain");
    INFO(apart);
    const std::array colors{test::Texture{GL_RGBA32F, test::Picture{{4, 2}, one}},
                            test::Texture{GL_RGBA32F, test::Picture{{4, 2}, 10.0F * one}}};
    std::deque<test::Surface> surfaces;
    for (int i = 0; i < 6; ++i) {
        surfaces.emplace_back(glm::ivec2{4, 2}, GL_RGBA32F);
    }
    inkpass::PassGraph graph{test::context()};
    graph.add(Total{});
    for (int number = 0; number < 5; ++number) {
        for (const int eye : {0, 1}) {
            const auto offset = [&](const char* way) { return apart == way ? 2 * eye : 0; };
            const test::Surface& surface =
                surfaces.at(apart == "swap chain" ? (2 * number + eye) % 6 : offset("framebuffer"));
            graph.render({.color = colors.at(eye),
                          .region = {offset("region"), 0, 2, 2},
                          .time = static_cast<float>(number),
                          .eye = offset("eye")},
                         {.framebuffer = surface.framebuffer, .viewport = {offset("viewport"), 0}});
            CHECK(surface.read().at(offset("viewport"), 0).r ==
                  static_cast<float>((number + 1) * (eye == 0 ? 1 : 10)));
        }
    }
}

TEST_CASE("History follows a host to a new framebuffer and stays bounded", "[history]") {
    const test::Texture color{GL_RGBA32F, test::Picture{{2, 2}, one}};
    inkpass::PassGraph graph{test::context()};
    graph.add(Total{});
    test::render(graph, {.color = color}, GL_RGBA32F);
    CHECK(test::render(graph, {.color = color}, GL_RGBA32F).at(0, 0).r == 2);
    const std::size_t before = test::context().statistics().objects;
    for (int eye = 1; eye < 100; ++eye) {
        CHECK(test::render(graph, {.color = color, .eye = eye}, GL_RGBA32F).at(0, 0).r == 1);
    }
    CHECK(test::context().statistics().objects == before + 15);
}

TEST_CASE("Motion follows from depth and the last camera and jitter is none", "[history]") {
    const bool orthographic = GENERATE(false, true);
    test::Engine engine{{.size = {96, 64}}};
    const glm::mat4 lens =
        orthographic ? glm::mat4{{0.02F, 0, 0, 0}, {0, 0.03F, 0, 0}, {0, 0, -0.005F, 0}, {0, 0, -1, 1}}
                     : engine.conventions.lens();
    const glm::mat4 last_view = engine.conventions.view;
    test::Player player{test::look_of(ShowMotion{}), engine.conventions.size, GL_RGBA32F};
    const auto play = [&](const glm::mat4& view, int number) {
        engine.conventions.view = view;
        engine.conventions.projection = inkpass::jitter(lens, engine.conventions.size, number);
        engine.draw();
        inkpass::Frame frame = engine.frame();
        frame.time = 0.25F * static_cast<float>(number);
        return player.play(frame);
    };
    play(last_view, 0);
    const test::Picture motion = play(test::seen_from({52, 30, 50}, {2, 3, 0}), 1);
    const test::Picture points = engine.positions();
    const auto place = [&](const glm::mat4& view, glm::vec4 point) {
        const glm::vec4 clip = lens * view * glm::vec4{glm::vec3{point}, 1};
        return glm::vec2{clip} / clip.w * glm::vec2{48, 32};
    };
    float worst = 0;
    float longest = 0;
    for (std::size_t i = 0; i < points.pixels.size(); ++i) {
        if (const glm::vec4 point = points.pixels[i]; point.w > 0) {
            const glm::vec2 moved = place(engine.conventions.view, point) - place(last_view, point);
            worst = std::max(worst, glm::distance(glm::vec2{motion.pixels[i]}, moved));
            longest = std::max(longest, glm::length(moved));
        }
    }
    CHECK(longest > 3);
    CHECK(worst < 0.02);
    CHECK(motion.at(0, 0).z == 0.25F);
}

TEST_CASE("The host's motion vectors arrive in pixels with y up", "[history]") {
    const test::Texture color{GL_RGBA32F, test::Picture{{8, 4}, one}};
    const test::Texture vectors{GL_RG16F, test::Picture{{8, 4}, {1, 0.5F, 0, 0}}};
    const inkpass::Rows rows = GENERATE(inkpass::Rows::bottom_up, inkpass::Rows::top_down);
    inkpass::Frame frame{.color = color, .rows = rows, .motion = vectors, .motion_scale = {0.5F, 0.5F}};
    test::Player player{test::look_of(ShowMotion{}), color.size(), GL_RGBA32F};
    CHECK(glm::vec2{player.play(frame).at(0, 0)} == glm::vec2{0});
    CHECK(glm::vec2{player.play(frame).at(0, 0)} == glm::vec2{4, rows == inkpass::Rows::top_down ? -1 : 1});
    const test::Texture unsigned_vectors{GL_RGBA8, color.size()};
    frame.motion = unsigned_vectors;
    CHECK_THROWS_WITH(player.play(frame), Catch::Contains("Frame::motion") && Catch::Contains("signed"));
}
