// Coarse and logarithmic depth, skies that write depth, and specks.
#include "engines/engines.hpp"

namespace test::engines {

TEST_CASE_METHOD(InContext, "A cube keeps its creases as far away as the depth resolves them", "[engines]") {
    // A step of the buffer is about a sixth of a pixel's footprint at the farthest of these.
    const auto [format, near, far, away] =
        GENERATE(table<GLenum, float, float, float>({{GL_DEPTH24_STENCIL8, 0.1F, 1e3F, 100},
                                                     {GL_DEPTH24_STENCIL8, 0.1F, 1e3F, 250},
                                                     {GL_DEPTH_COMPONENT24, 0.01F, 1e5F, 25},
                                                     {GL_DEPTH_COMPONENT24, 0.001F, 1e5F, 2.5F},
                                                     {GL_DEPTH_COMPONENT32F, 0.1F, 1e5F, 250},
                                                     {GL_DEPTH_COMPONENT16, 1.0F, 100, 15}}));
    CAPTURE(format, near, away);
    const std::array cube{Block{.half_size = glm::vec3{0.04F * away}}};
    Conventions coarse{.size = {220, 200},
                       .view = seen_from(away * glm::normalize(glm::vec3{1, 0.7F, 1.3F})),
                       .depth_format = format};
    coarse.projection = coarse.lens(near, far, 9.87F); // the pixels of 1080 rows at 50 degrees
    Conventions fine = coarse;
    fine.projection = fine.lens(away / 2, away * 2, 9.87F);
    fine.depth_format = GL_DEPTH_COMPONENT32F;
    const Look creases = look_of(Fill{}, Outline{.silhouette_width = 1e-3F});
    const Picture expected = render(creases, Engine{fine, cube}.frame());
    const Picture drawn = render(creases, Engine{coarse, cube}.depth_only());
    CHECK(ink_on(expected) > 0.004);
    CHECK(ink_on(drawn) == Approx(ink_on(expected)).epsilon(0.2));
    CHECK(share_differing(drawn, expected, 128) < 0.003);
}

TEST_CASE_METHOD(InContext, "Right angles show up to the distances that the manual gives", "[engines]") {
    const auto [format, away] =
        GENERATE(table<GLenum, float>({{GL_DEPTH_COMPONENT24, 1000}, {GL_DEPTH_COMPONENT16, 8}}));
    Conventions coarse{.size = {220, 200},
                       .view = seen_from(away * glm::normalize(glm::vec3{1, 0.7F, 1.3F})),
                       .depth_format = format};
    coarse.projection = coarse.lens(0.1F, 1e4F, 9.87F);
    const Engine engine{coarse, std::array{Block{.half_size = glm::vec3{0.04F * away}}}};
    // Around the corner that faces the eye, where the three inner edges meet.
    const auto inner_ink = [](const Frame& frame) {
        return ink_on(render(look_of(Fill{}, Outline{}), frame).crop({70, 70}, {80, 70}));
    };
    CAPTURE(format);
    CHECK(inner_ink(engine.depth_only()) == Approx(inner_ink(engine.frame())).epsilon(0.5));
}

TEST_CASE_METHOD(InContext, "No line and no shade is invented on a plane however coarse the depth is",
                 "[engines]") {
    const auto [format, near] = GENERATE(table<GLenum, float>({{GL_DEPTH_COMPONENT16, 1.0F},
                                                               {GL_DEPTH_COMPONENT16, 0.1F},
                                                               {GL_DEPTH_COMPONENT16, 0.01F},
                                                               {GL_DEPTH_COMPONENT24, 0.001F},
                                                               {GL_DEPTH_COMPONENT32F, 0.001F}}));
    CAPTURE(format, near);
    Conventions conventions{.view = seen_from({30, 45, 50}), .depth_format = format};
    conventions.projection = conventions.lens(near, 1e5F, 15);
    const Engine engine{conventions, std::array{Block{{0, -1, 0}, {200, 1, 200}}}};
    const Look look = look_of(Fill{}, AmbientOcclusion{}, AmbientEdges{}, Outline{});
    for (const Frame& frame : {engine.depth_only(), engine.frame()}) {
        CHECK(share_differing(render(look, frame), {conventions.size, glm::vec4{1}}, 4) == 0);
    }
}

TEST_CASE_METHOD(InContext, "Logarithmic depth gives true picks and the plain picture", "[engines]") {
    const auto [near, far] = GENERATE(table<float, float>({{1.0F, 400.0F}, {0.1F, 1e5F}}));
    const Look look =
        look_of(AmbientOcclusion{}, DepthOfField{.focus_distance = 70, .aperture = 0.03F}, Outline{});
    const Picture expected = render(look, Engine{{}}.depth_only());
    Conventions conventions{.depth_format = GL_DEPTH_COMPONENT24, .logarithmic_far = far};
    conventions.projection = conventions.lens(near, far);
    const Engine engine{conventions};
    CHECK(share_differing(render(look, engine.depth_only()), expected) < 0.002);
    CHECK(worst_pick(engine, engine.frame()) < 0.05);

    Frame endless = engine.frame();
    endless.projection = conventions.lens(0.001F, 1e5F); // as floats, these have lost the far plane
    CHECK_THROWS_WITH(render(look, endless), Catch::Contains("logarithmic depth needs the far plane"));
}

TEST_CASE_METHOD(InContext, "A sky box that writes depth and normals is background", "[engines]") {
    const bool at_far_plane = GENERATE(false, true);
    Conventions conventions{.view = seen_from({46, 12, 60}, {0, 20, 0}), .depth_format = GL_DEPTH24_STENCIL8};
    conventions.projection = conventions.lens(1, 4000);
    std::vector<Block> blocks = village();
    blocks.push_back({{46, 12, 60}, glm::vec3{2000}, conventions.sky, 0, false, false, at_far_plane});
    const Engine cleared{conventions};
    const Engine boxed{conventions, blocks};
    Frame frame = boxed.frame();
    frame.sky_distance = at_far_plane ? 0 : 900;
    for (const Look& look :
         {Look::named("ink"), Look::named("clay"), look_of(Fog{}, ObjectContour{}, NormalContour{})}) {
        CHECK(share_differing(render(look, frame), render(look, cleared.frame())) == 0);
    }
    CHECK(worst_pick(boxed, frame) < 0.05);
}

TEST_CASE_METHOD(InContext, "A speck near the lens or far off changes nothing in the rest of the picture",
                 "[engines]") {
    Conventions conventions;
    conventions.projection = conventions.lens(0.1F, 4000);
    // In the top right corner, or right on the point of focus.
    const auto [direction, distance] = GENERATE(
        table<glm::vec2, float>({{{0.7F, 0.4F}, 0.5F}, {{0.7F, 0.4F}, 3000.0F}, {{0.002F, 0.002F}, 0.5F}}));
    const bool central = direction.x < 0.1F;
    conventions.size *= central ? 3 : 1;
    std::vector<Block> blocks = village();
    const Engine before{conventions, blocks};
    blocks.push_back({glm::inverse(conventions.view) * glm::vec4{glm::vec3{direction, -1} * distance, 1},
                      glm::vec3{distance * (central ? 0.0012F : 0.007F)}});
    const Engine after{conventions, blocks};
    REQUIRE(share_differing(before.positions(), after.positions()) > 0);
    const std::vector<Look> looks =
        central ? std::vector{look_of(DepthOfField{.aperture = 0.05F})}
                : std::vector{Look::named("miniature"), look_of(Fog{}, Outline{.fade = 0.8F}),
                              look_of(Depth{}), look_of(GuidedBlur{})};
    for (const Look& look : looks) {
        const auto left_part = [&](const Engine& engine) {
            return render(look, engine.depth_only())
                .crop({0, 0}, {conventions.size.x * 2 / 5, conventions.size.y});
        };
        CHECK(share_differing(left_part(after), left_part(before)) <=
              (central ? 0.001 : 0)); // the spot loses the samples under it
    }
}

TEST_CASE_METHOD(InContext, "Fog glides and does not jump as a thing near the lens grows", "[engines]") {
    Conventions conventions;
    conventions.projection = conventions.lens(0.1F, 400);
    Engine engine{conventions};
    std::vector<float> levels;
    for (int step = 0; step < 24; ++step) {
        std::vector<Block> blocks = village();
        blocks.push_back({glm::inverse(conventions.view) * glm::vec4{12, 6, -20, 1},
                          glm::vec3{0.1F * static_cast<float>(step + 1)}});
        engine.draw(blocks);
        levels.push_back(render(look_of(Depth{}), engine.frame()).at(100, 50).g);
    }
    const float change = std::abs(levels.back() - levels.front());
    CHECK(change > 0.1F); // what fills the picture does count
    for (std::size_t i = 1; i < levels.size(); ++i) {
        CHECK(std::abs(levels[i] - levels[i - 1]) < 0.5F * change);
    }
}

TEST_CASE("No look needs a compute pass for the depth range", "[engines]") {
    for (const Plan::Draw& draw : plan_of(look_of(Fog{}, DepthContour{}, DepthOfField{})).draws) {
        CHECK(!draw.compute);
    }
}

} // namespace test::engines
