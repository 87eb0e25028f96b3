// A translucent layer over the opaque picture.
#include <inkpass/inkpass.hpp>

#include "lines/measures.hpp"
#include "support/every_effect.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace test::lines {

using namespace inkpass;
namespace {

constexpr glm::vec4 red_glass{1, 0, 0, 0.4F};

Frame without_glass(Frame frame) {
    frame.glass = {};
    return frame;
}

} // namespace

TEST_CASE("A pane in focus keeps a sharp rim before a wall that is blurred", "[lines]") {
    context();
    const Engine engine{{.size = {320, 180}, .view = glm::mat4{1.0F}},
                        std::vector<Block>{{{0, 0, -100}, {200, 200, 0}, glm::vec4{1}, 0, false, true},
                                           {{0, 0, -5}, {2, 1.2F, 0}, red_glass, 0, false}}};
    const DepthOfField lens{.focus_distance = 5, .aperture = 0.1F};
    for (const Look& look : {look_of(lens), look_of(Exposure{-0.01F}, lens)}) {
        const Picture picture = render(look, engine.depth_only(), GL_RGBA32F);
        const Picture stripes = render(look, without_glass(engine.depth_only()), GL_RGBA32F);
        const Picture pane = render({}, engine.depth_only(), GL_RGBA32F);
        const Picture expected = Picture::generate(picture.size(), [&](int x, int y) {
            const bool covered = pane.at(x, y).r > pane.at(x, y).g + 0.1F;
            return glm::mix(stripes.at(x, y), glm::vec4{1, 0, 0, 1}, covered ? red_glass.a : 0.0F);
        });
        CHECK(std::abs(stripes.at(160, 90).g - stripes.at(164, 90).g) < 0.2F); // the stripes are gone
        CHECK(difference(picture, expected).max < 4);
    }
}

TEST_CASE("Shade and hatching belong to what lies behind a pane and fog to each by its depth", "[lines]") {
    context();
    std::vector<Block> blocks = village();
    const Conventions conventions{.view = seen_from({0, 25, 75})};
    blocks.push_back({{0, 22, 70}, {1, 1.5F, 0}, red_glass, 0, false});
    const Engine engine{conventions, blocks};
    const Picture pane = render({}, engine.frame(), GL_RGBA32F);
    for (const Look& look :
         {look_of(AmbientOcclusion{}), look_of(Hatching{}), look_of(Fog{.density = 3, .range = {20, 120}})}) {
        const Picture behind = render(look, without_glass(engine.frame()), GL_RGBA32F);
        const Picture expected = Picture::generate(behind.size(), [&](int x, int y) {
            const bool covered = pane.at(x, y).r > pane.at(x, y).g + 0.2F;
            return glm::mix(behind.at(x, y), glm::vec4{1, 0, 0, 1}, covered ? red_glass.a : 0.0F);
        });
        INFO(look.layers[0].name());
        CHECK(difference(expected, behind).mean > 2);
        CHECK(share_differing(render(look, engine.frame(), GL_RGBA32F), expected, 2) < 0.002);
    }
}

TEST_CASE("Lines show the pane in full and what is behind it more faintly and picks hit the pane",
          "[lines]") {
    const bool hidden = GENERATE(false, true);
    const Engine engine{head_on({128, 96}),
                        std::vector<Block>{{{0, -100, 0}, {300, 100, 10}},
                                           {{30, 0, hidden ? -50 : 50}, {25, 30, 0}, red_glass}}};
    for (const Frame& frame : {engine.frame(), engine.depth_only()}) {
        const Picture picture = render(look_of(Fill{}, Outline{}), frame);
        CHECK(ink_across(picture, 20, 40, 56) == Approx(2).margin(0.05));
        CHECK(ink_across(picture, 94, 70, 86) == Approx(2).margin(0.05));
        CHECK(ink_across(picture, 94, 10, 26) == Approx(hidden ? 0 : 2).margin(0.05));
        CHECK(ink_across(picture, 94, 40, 56) == Approx(hidden ? 2 : 0.7).margin(0.3));
    }
    Picker picker{context()};
    picker.request(engine.frame(), {94, 30});
    CHECK(picker.wait().value().object_id == (hidden ? 1 : 2));

    Frame incomplete = engine.frame();
    incomplete.glass.depth = 0;
    CHECK_THROWS_WITH(render({}, incomplete), Catch::Contains("Frame::glass needs both"));
}

TEST_CASE("Every effect that reads depth takes glass and is the same with fusion off", "[lines][slow]") {
    context();
    std::vector<Block> blocks = village();
    blocks.push_back({{20, 12, 40}, {8, 6, 0}, red_glass});
    const Engine engine{{.size = {64, 40}}, blocks};
    for (const Effect& effect : every_effect()) {
        const Plan plan = plan_of(look_of(effect));
        if (plan.draws.back().glsl.find("decode_depth") != std::string::npos ||
            plan.draws.front().glsl.find("decode_depth") != std::string::npos) {
            INFO(effect.name());
            CHECK(difference(render(look_of(effect), engine.frame()),
                             render_unfused(look_of(effect), engine.frame()))
                      .max <= 2);
        }
    }
}

} // namespace test::lines
