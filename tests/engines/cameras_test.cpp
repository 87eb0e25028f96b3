// Projections as engines really use them.
#include "engines/engines.hpp"

namespace test::engines {

TEST_CASE_METHOD(InContext, "A mirror's tilted near plane gives true picks and the plain picture",
                 "[engines]") {
    const float bank = GENERATE(0.0F, 0.3F);
    const bool orthographic = GENERATE(false, true);
    std::vector<Block> blocks = village();
    blocks.erase(blocks.begin());
    for (Block& block : blocks) {
        block.center.y += 0.5F; // clear of the mirror, so that the plane cuts nothing
    }
    Conventions plain{.view = glm::rotate(glm::mat4{1.0F}, bank, {0, 0, 1}) *
                              seen_from({50, -30, 64}, {0, 5, 0})};
    plain.projection = orthographic ? glm::ortho(-48.0F, 48.0F, -27.0F, 27.0F, 1.0F, 400.0F) : plain.lens();
    Conventions tilted = plain;
    tilted.projection = with_near_plane(plain.projection,
                                        glm::transpose(glm::inverse(plain.view)) * glm::vec4{0, 1, 0, -0.1F});
    const Look look = look_of(AmbientOcclusion{}, Fog{}, Outline{});
    const Picture expected = render(look, Engine{plain, blocks}.depth_only());
    const Engine engine{tilted, blocks};
    CHECK(share_differing(render(look, engine.depth_only()), expected) < 0.005);
    CHECK(worst_pick(engine, engine.frame()) < 0.05);
}

TEST_CASE_METHOD(InContext, "A left-handed orthographic view gives the right-handed picture", "[engines]") {
    const float near = GENERATE(1.0F, -400.0F); // with the second, the matrices cannot tell
    Conventions right{.projection = glm::ortho(-64.0F, 64.0F, -36.0F, 36.0F, near, 400.0F)};
    const Look look = look_of(AmbientOcclusion{}, Fog{}, Outline{});
    const Picture expected = render(look, Engine{right}.depth_only());
    const Engine left{
        {.view = mirror({1, 1, -1}) * right.view, .projection = right.projection * mirror({1, 1, -1})}};
    Frame frame = left.depth_only();
    CHECK((share_differing(render(look, frame), expected) < 0.001) == (near > 0));
    frame.handedness = Handedness::left;
    CHECK(share_differing(render(look, frame), expected) < 0.001);

    Capture capture{context};
    CHECK(share_differing(render(look, capture.grab(frame.view, frame.projection).frame), expected) < 0.001);
}

TEST_CASE_METHOD(InContext, "A mirrored or sheared or turned picture keeps its places and its lines",
                 "[engines]") {
    const glm::mat4 shear{glm::mat2{1, 0, 0.3F, 1}};
    const glm::mat4 change = GENERATE_REF(mirror({-1, 1, 1}), mirror({1, -1, 1}), shear,
                                          glm::rotate(glm::mat4{1.0F}, glm::radians(90.0F), {0, 0, 1}));
    Conventions conventions{.size = {200, 200}};
    conventions.projection = change * conventions.lens();
    const Engine engine{conventions};
    CHECK(worst_pick(engine, engine.frame()) < 0.05);
    // Normals rebuilt from depth agree with the engine's own only if both are read in the same space.
    CHECK(share_differing(render(look_of(Normals{}), engine.depth_only()),
                          render(look_of(Normals{}), engine.frame())) < 0.01);
}

TEST_CASE_METHOD(InContext, "A capture follows the clip control and the depth range", "[engines]") {
    const Look look = look_of(AmbientOcclusion{}, Fog{}, Outline{});
    const Picture expected = render(look, Engine{{}}.depth_only());
    const auto [upper_left, flips, range] = GENERATE(table<bool, bool, glm::vec2>(
        {{true, false, {0, 1}}, {true, true, {0, 1}}, {false, false, {1, 0}}, {false, false, {0.1F, 1}}}));
    Conventions conventions{.upper_left = upper_left, .reversed = range.x > range.y};
    conventions.projection = mirror({1, flips ? -1 : 1, 1}) * conventions.lens();
    glDepthRangef(range.x, range.y);
    const Engine engine{conventions};
    Capture capture{context};
    const Frame frame = capture.grab(conventions.view, conventions.projection).frame;
    glDepthRangef(0, 1);
    CHECK(share_differing(render(look, frame), expected) < 0.005);
}

TEST_CASE_METHOD(InContext, "Matrices that are swapped or transposed are refused by name", "[engines]") {
    const Engine engine{{}};
    const glm::mat4 view = engine.conventions.view;
    const glm::mat4 lens = engine.conventions.projection;
    const auto render_with = [&](const glm::mat4& as_view, const glm::mat4& as_projection) {
        Frame frame = engine.frame();
        frame.view = as_view;
        frame.projection = as_projection;
        render(Look::named("ink"), frame);
    };
    CHECK_THROWS_WITH(render_with(lens, view), Catch::Contains("the wrong way round: swap"));
    CHECK_THROWS_WITH(render_with(lens, glm::mat4{1.0F}), Catch::Contains("the wrong way round: swap"));
    CHECK_THROWS_WITH(render_with(glm::ortho(-4.0F, 4.0F, -3.0F, 3.0F, 1.0F, 50.0F), view),
                      Catch::Contains("the wrong way round: swap"));
    CHECK_THROWS_WITH(render_with(glm::transpose(view), lens), Catch::Contains("view matrix is transposed"));
    CHECK_THROWS_WITH(render_with(view, glm::transpose(lens)),
                      Catch::Contains("projection matrix is transposed"));
}

} // namespace test::engines
