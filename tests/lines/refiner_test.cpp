// Frames woven together at rest.
#include <inkpass/inkpass.hpp>

#include "lines/measures.hpp"
#include "support/host_state.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace test::lines {

using namespace inkpass;
namespace {

constexpr glm::ivec2 refined_size{160, 100};

} // namespace

TEST_CASE("A camera at rest ends with the host's own supersampled drawing", "[lines]") {
    const auto [side, samples, upper_left, captured] = GENERATE(table<int, int, bool, bool>(
        {{3, 0, false, false}, {2, 0, true, true}, {2, 4, false, true}, {1, 0, false, false}}));
    CAPTURE(side, samples, upper_left, captured);
    Capture capture{context()};
    const Look look = Look::named("ink");
    const Subject subject = generated_facade(1);
    const auto frame_of = [&, captured = captured](const Engine& engine) {
        return captured ? capture.grab(engine.conventions.view, engine.conventions.projection).frame
                        : engine.frame();
    };
    Picture expected;
    {
        const Engine large{subject.seen(refined_size * side), subject.model};
        Frame frame = frame_of(large);
        frame.pixel_scale = static_cast<float>(side);
        expected = painter_of(look)(frame, refined_size);
    }

    Conventions plain = subject.seen(refined_size);
    plain.samples = samples;
    plain.upper_left = upper_left;
    Engine engine{plain, subject.model};
    Refiner refiner{context(), side};
    PassGraph graph{context()};
    graph.add(look);
    const Surface surface{refined_size};
    std::vector<Picture> shown;
    while (!refiner.done()) {
        REQUIRE(shown.size() <= static_cast<std::size_t>(side * side));
        engine.conventions.projection = refiner.jitter(plain.view, plain.projection);
        engine.draw();
        graph.render(refiner.add(frame_of(engine)), {surface.framebuffer});
        shown.push_back(surface.read());
        CHECK((refiner.done() || difference(shown.back(), shown.front()).max == 0)); // it never shakes
    }
    CHECK(relative_error(shown.back(), expected) < 0.03);
    CHECK(refiner.jitter(plain.view, plain.projection) == plain.projection);
}

TEST_CASE("A refiner starts again when the camera or the scene or the size changes", "[lines]") {
    Refiner refiner{context(), 2};
    Engine engine{{.size = {40, 30}}};
    const glm::mat4 lens = engine.conventions.projection;
    const auto frames_until_done = [&](const Engine& drawing, const glm::mat4& view) {
        int frames = 0;
        do {
            refiner.jitter(view, lens);
            refiner.add(drawing.frame());
        } while (++frames < 20 && !refiner.done());
        return frames;
    };
    const glm::mat4 view = engine.conventions.view;
    CHECK(frames_until_done(engine, view) == 5);
    CHECK(refiner.texture_bytes() == 5 * 40 * 30 * (8 + 4 + 8 + 4));
    refiner.restart();
    CHECK(frames_until_done(engine, view) == 5);
    CHECK(frames_until_done(Engine{{.size = {50, 30}}}, view) == 5);
    for (int step = 1; step < 4; ++step) {
        CHECK(refiner.jitter(glm::translate(view, {step, 0, 0}), lens) == lens);
        CHECK(refiner.add(engine.frame()).pixel_scale == 1);
        CHECK(!refiner.done());
    }
}

TEST_CASE("A refiner keeps the host's state and refuses what cannot fit", "[lines]") {
    CHECK_THROWS_WITH((Refiner{context(), 9}), Catch::Contains("from 1 to 8"));
    const Engine engine{{.size = {40, 30}}};
    const Texture wide{GL_RGBA8, glm::ivec2{8000, 2}};
    Refiner refiner{context(), 8};
    const AwkwardHost awkward;
    const StateSnapshot before = snapshot_state();
    CHECK_THROWS_WITH(refiner.add(engine.frame()), Catch::Contains("Refiner::jitter"));
    refiner.jitter(engine.conventions.view, engine.conventions.projection);
    CHECK_THROWS_WITH(refiner.add({.color = wide}),
                      Catch::Contains("64000x16") && Catch::Contains("use fewer samples"));
    refiner.jitter(engine.conventions.view, engine.conventions.projection);
    refiner.add(engine.frame());
    check_state_is(before);
}

} // namespace test::lines
