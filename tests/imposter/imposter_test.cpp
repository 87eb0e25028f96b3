#include "imposter/likeness.hpp"

#include "demos/modelling.hpp"
#include "support/host_state.hpp"
#include "support/render.hpp"

#include <inkpass/effects/color/fill.hpp>
#include <inkpass/effects/lines/outline.hpp>

#include <catch2/catch.hpp>

using namespace rig;
using inkpass::BakedModel;
using inkpass::Imposter;

namespace {

constexpr Pbr painted{.base = {.color = {0.8F, 0.5F, 0.2F}},
                      .metallic = 0.2F,
                      .roughness = 0.6F,
                      .emissive = {0.2F, 0.125F, 0.05F}};
constexpr std::array side_sun{Light{.direction = {0.6F, -0.8F, 0}, .casts_shadows = true}};

/// A ring about the Y axis, which has a hole for a camera to stand in.
apps::Mesh ring_mesh() {
    return apps::parametric_mesh(0, {64, 32}, [](glm::vec2 uv) {
        const glm::vec2 turns = uv * 6.2831853F;
        return (1 + 0.4F * std::cos(turns.y)) * glm::vec3{std::sin(turns.x), 0, std::cos(turns.x)} +
               glm::vec3{0, 0.4F * std::sin(turns.y), 0};
    });
}

struct Ring {
    static const BakedModel& baked() {
        static const BakedModel model =
            BakedModel::bake(test::context(), Model{ring_mesh()}, painted, {.resolution = 256});
        return model;
    }

    Model mesh{ring_mesh()};
    Imposter imposter{test::context(), baked()};
    Target target{{160, 160}};

    Likeness compare(const SceneView& view, const glm::mat4& transform = glm::mat4{1}) {
        const test::Picture expected = target.draw(
            view, {.lights = side_sun}, [&](DrawScope& scope) { scope.draw(mesh, painted, {transform}); });
        return likeness(
            expected, draw_one(target, view, {.lights = side_sun}, imposter, {.detail = 1000}, {transform}));
    }
};

} // namespace

TEST_CASE_METHOD(Ring, "An imposter is lit like its mesh under any transform and camera", "[imposter]") {
    const glm::mat4 turned = glm::rotate(glm::translate(glm::mat4{1}, {0.3F, 0, 0}), 0.7F, {1, 0.2F, 0.4F});
    SceneView reversed = target.perspective({2, 3, 4});
    reversed.projection = glm::perspectiveRH_ZO(0.7F, 1.0F, 100.0F, 0.1F);
    reversed.reversed_depth = reversed.zero_to_one_depth = true;
    for (const Likeness like :
         {compare(target.perspective({2, 3, 4})), compare(target.parallel({-4, 2, 1}, {}, 1.6F), turned),
          compare(target.perspective({1, -3, 5}), glm::scale(turned, {-1.3F, 2, 0.6F})), compare(reversed)}) {
        CHECK(like.overlap > 0.97);
        CHECK(like.psnr > 35);
    }
}

TEST_CASE_METHOD(Ring, "An imposter is the same with the shader that a GPU gets", "[imposter]") {
    const auto draw = [&] {
        return draw_one(target, target.perspective({2, 3, 4}), {.lights = side_sun}, imposter,
                        {.detail = 1000});
    };
    const test::Picture usual = draw();
    const std::size_t programs = test::context().statistics().programs_compiled;
    const test::AsOnGpu as_on_gpu;
    CHECK(test::difference(draw(), usual).max <= 1);
    CHECK(test::context().statistics().programs_compiled - programs == (as_on_gpu.had_slow_uniforms ? 1 : 0));
}

TEST_CASE_METHOD(Ring, "An imposter is right with its centre off screen, and with the camera in its box",
                 "[imposter]") {
    for (const Likeness like : {compare(target.perspective({1.3F, 1, 2}, {1.3F, 0, 0}, 30)),
                                compare(target.perspective({0.1F, 0.3F, 0}, {1, 0.2F, 0.5F}, 90))}) {
        CHECK(like.overlap > 0.97);
        CHECK(like.psnr > 33);
    }
}

TEST_CASE_METHOD(Ring, "A half-sunk imposter meets the floor where its mesh does", "[imposter]") {
    const Model ground{square(3)};
    const Placement tilted{glm::rotate(glm::mat4{1}, 0.4F, {1, 0, 0}), 7};
    const SceneView view = target.perspective({2, 3, 3});
    target.draw(view, {}, [&](DrawScope& scope) {
        scope.draw(ground, white);
        scope.draw(mesh, painted, tilted);
    });
    const std::vector<std::uint32_t> ids = target.ids.read_ids();
    const test::Picture depth = target.depth.read();
    const test::Picture normals = target.normal.read();
    target.draw(view, {}, [&](DrawScope& scope) {
        imposter.draw(scope, {&tilted, 1}, finest_unlit);
        scope.draw(ground, white);
    });
    const std::vector<std::uint32_t> own_ids = target.ids.read_ids();
    const test::Picture own_depth = target.depth.read();
    const test::Picture own_normals = target.normal.read();
    int strays = 0;
    std::vector<float> gaps;
    std::vector<float> turns;
    for (int i = 160; i < 159 * 160; ++i) {
        strays += std::ranges::none_of(std::array{0, -1, 1, -160, 160},
                                       [&](int step) { return ids[i + step] == own_ids[i]; })
                      ? 1
                      : 0;
        if (ids[i] == 7 && own_ids[i] == 7) {
            gaps.push_back(glm::distance(point_at(view, i % 160, i / 160, depth.pixels[i].r),
                                         point_at(view, i % 160, i / 160, own_depth.pixels[i].r)));
            turns.push_back(glm::distance(normals.pixels[i], own_normals.pixels[i]));
        }
    }
    std::ranges::sort(gaps);
    std::ranges::sort(turns);
    CHECK(strays == 0);
    CHECK(gaps.at(gaps.size() * 9 / 10) < 0.003F); // a quarter of a texel
    CHECK(turns.at(turns.size() * 9 / 10) < 0.04F);
}

TEST_CASE_METHOD(Ring, "An imposter casts and takes shadows as its mesh does", "[imposter]") {
    const Model ground{square(4)};
    const Model beam{box({-1.6F, 2, -2}, {-1.3F, 2.1F, 2})};
    const Placement lifted{glm::translate(glm::mat4{1}, {0, 1, 0})};
    const SceneView view = target.perspective({1, 6, 3}, {0.3F, 0.5F, 0});
    const auto shadowed = [&](const std::function<void(DrawScope&)>& draw_ring) {
        ShadowMaps shadows{test::context(), 512};
        shadows.render(side_sun, {{-2, 0, -2}, {2, 2.1F, 2}}, view, [&](const SceneView& map) {
            DrawScope scope{renderer(), map};
            scope.draw(beam, white);
            draw_ring(scope);
        });
        return target.draw(view, {.lights = side_sun, .shadows = &shadows}, [&](DrawScope& scope) {
            scope.draw(ground, white);
            draw_ring(scope);
        });
    };
    const test::Picture expected = shadowed([&](DrawScope& scope) { scope.draw(mesh, painted, lifted); });
    const test::Picture drawn = shadowed([&](DrawScope& scope) {
        imposter.draw(scope, {&lifted, 1}, {.detail = 1000});
    });
    CHECK(test::difference(drawn, expected).mean < 1.5);
    for (const glm::vec3 shaded : {glm::vec3{1.75F, 0, 0}, {-0.95F, 1.4F, 0.2F}}) {
        CHECK(seen_at(drawn, view, shaded).r == Approx(seen_at(expected, view, shaded).r).epsilon(0.05));
    }
}

TEST_CASE_METHOD(Ring, "Imposters neither depend on the host's state nor change it, and keep their ids",
                 "[imposter]") {
    const std::array instances{Placement{glm::translate(glm::mat4{1}, {0, -1, 0}), 4},
                               Placement{glm::mat4{1}, 9},
                               Placement{glm::translate(glm::mat4{1}, {0, 1, 0}), 5}};
    const std::array hidden{5U};
    SceneView view = target.perspective({0, 6, 1});
    view.hidden = hidden;
    const auto frame = [&] {
        Imposter small{test::context(),
                       BakedModel::bake(test::context(), mesh, painted, {.views = 4, .resolution = 32})};
        DrawScope scope{renderer(), view};
        small.draw(scope, instances, finest_unlit);
    };
    frame();
    const test::Picture expected = target.color.read();
    const glm::ivec2 pixel{pixel_of(view, {1, 0.4F, 0})};
    CHECK(target.ids.read_ids()[pixel.y * 160 + pixel.x] == 9);
    target.clear();
    {
        const test::AwkwardHost host;
        const test::StateSnapshot before = test::snapshot_state();
        frame();
        test::check_state_is(before);
    }
    CHECK(test::difference(target.color.read(), expected).max == 0);
}

TEST_CASE_METHOD(Ring, "A point light and a section act on an imposter as on its mesh", "[imposter]") {
    const std::array lamp{
        Light{.type = LightType::point, .position = {-0.3F, 1, 0.2F}, .attenuation = {0, 0, 1}}};
    const std::array sections{Section{.point = {0.5F, 0, 0}, .normal = {1, 0, 0}, .cap = Cap::none}};
    SceneView view = target.plan(1.5F);
    view.sections = sections;
    const test::Picture drawn = draw_one(target, view, only(lamp), imposter, {.detail = 1000});
    const Likeness like = likeness(target.draw(view, only(lamp), mesh, painted), drawn);
    CHECK(like.overlap > 0.97);
    CHECK(like.psnr > 35);
    CHECK(seen_at(drawn, view, {0.45F, 0, 0.9F}).a == 1);
    CHECK(seen_at(drawn, view, {0.55F, 0, 0.9F}).a == 0);
}

TEST_CASE_METHOD(Ring, "Imposters are drawn front to back, in whatever order they are given", "[imposter]") {
    const auto samples_written = [&](std::initializer_list<float> heights) {
        std::vector<Placement> stack;
        for (const float height : heights) {
            stack.push_back({glm::translate(glm::mat4{1}, {0, height, 0})});
        }
        GLuint query = 0;
        GLuint count = 0;
        glCreateQueries(GL_SAMPLES_PASSED, 1, &query);
        target.clear();
        glBeginQuery(GL_SAMPLES_PASSED, query);
        {
            DrawScope scope{renderer(), target.plan(1.5F)};
            imposter.draw(scope, stack, finest_unlit);
        }
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
        glDeleteQueries(1, &query);
        return count;
    };
    const double ring_area = M_PI * (1.4 * 1.4 - 0.6 * 0.6) * std::pow(160 / 3.0, 2);
    CHECK(samples_written({-2, 0, 2}) == Approx(ring_area).epsilon(0.04));
    CHECK(samples_written({0, 2, -2}) == Approx(ring_area).epsilon(0.04));
}

TEST_CASE("Shininess favours the views that look the way of the camera", "[imposter]") {
    // Each view's colour is the direction from which it looks, so a pixel shows the blend of directions.
    const Model ball{sphere()};
    const auto paint = [&](const SceneView& view) {
        const glm::vec3 from = 0.5F + 0.5F * glm::vec3{glm::inverse(view.view)[2]};
        const glm::vec4 color = test::to_display({from, 1});
        DrawScope{renderer(), view}.draw(ball, Lambert{{{color.r, color.g, color.b}}});
    };
    Imposter imposter{test::context(),
                      BakedModel::bake(test::context(), paint,
                                       {.resolution = 64, .bounds = Box{glm::vec3{-1}, glm::vec3{1}}})};
    const Target target{{32, 32}};
    const auto alignment = [&](float shininess) {
        const glm::vec4 mean =
            draw_one(target, target.plan(1), {}, imposter, {inkpass::ImposterShading::unlit, 1000, shininess})
                .shrunk(32)
                .at(0, 0);
        return 2 * mean.g / mean.a - 1;
    };
    CHECK(alignment(4) > alignment(0) + 0.02F);
    CHECK(alignment(16) > alignment(4) + 0.02F);
    CHECK(alignment(64) > alignment(16));
}

TEST_CASE("The steps of a magnified imposter leave under 1% of it inked, even with a normal map",
          "[imposter]") {
    const Model ball{apps::parametric_mesh(0, {96, 48}, apps::on_sphere)};
    const test::Texture tilt{GL_RGBA8, test::Picture{{1, 1}, {0.65F, 0.6F, 0.96F, 1}}};
    Pbr bumpy = painted;
    bumpy.normal_map = tilt;
    Imposter imposter{test::context(), BakedModel::bake(test::context(), ball, bumpy, {.resolution = 128})};
    const Target target{{384, 384}};
    const SceneView view = target.perspective({2, 2, 3}, {}, 18); // the ball fills the picture
    draw_one(target, view, {}, imposter, finest_unlit);
    const test::Picture lines =
        test::render(test::look_of(inkpass::Fill{}, inkpass::Outline{}), {.color = target.color,
                                                                          .depth = target.depth,
                                                                          .normal = target.normal,
                                                                          .projection = view.projection});
    CHECK(count_pixels(lines, [](glm::vec4 pixel) { return pixel.g < 0.9F; }) < 384 * 384 / 100);
}

TEST_CASE("The colour outside a thin bowl does not bleed into it", "[imposter]") {
    const auto half_sphere = [](float radius) {
        return apps::parametric_mesh(0, {32, 12}, [=](glm::vec2 uv) {
            return radius * apps::on_sphere({uv.x, uv.y / 2});
        });
    };
    const Model outside{half_sphere(1)};
    const Model inside{half_sphere(0.99F)};
    const auto draw_bowl = [&](const SceneView& view) {
        DrawScope scope{renderer(), view};
        scope.draw(outside, Lambert{.base = {.color = {1, 0, 0}}});
        scope.draw(inside, Lambert{.base = {.color = {0, 1, 0}}});
    };
    Imposter bowl{test::context(), BakedModel::bake(test::context(), draw_bowl, {.resolution = 64})};
    const Target target{{32, 32}};
    const test::Picture picture = draw_one(target, target.plan(0.55F), {}, bowl, finest_unlit);
    CHECK(count_pixels(picture, [](glm::vec4 pixel) { return pixel.g > 0.95F && pixel.r < 0.05F; }) ==
          32 * 32);
}

TEST_CASE("Baking finds the bounds of whatever a host draws, at any scale, and reports its progress",
          "[imposter]") {
    const float scale = GENERATE(0.003F, 700.0F);
    const Box expected{scale * glm::vec3{4, -1, 2}, scale * glm::vec3{7, 0, 2.5F}};
    const Model block{box(expected.min, expected.max)};
    std::vector<float> reports;
    const BakedModel baked = BakedModel::bake(
        test::context(),
        [&](const SceneView& view) {
            DrawScope{renderer(), view}.draw(block, white);
        },
        {.views = 4, .resolution = 16, .progress = [&](float done) { reports.push_back(done); }});
    CHECK(glm::distance(baked.bounds().min, expected.min) < 0.01F * scale);
    CHECK(glm::distance(baked.bounds().max, expected.max) < 0.01F * scale);
    CHECK(std::ranges::is_sorted(reports));
    CHECK(reports.back() == 1);
}

TEST_CASE("A flat model bakes to a whole sheet, and an empty one to a clear error", "[imposter]") {
    const Model sheet{square(1)};
    Imposter flat{test::context(), BakedModel::bake(test::context(), sheet, white, {.resolution = 128})};
    const Target target{{128, 128}};
    for (const glm::vec3 eye : {glm::vec3{1, 4, 1}, {3, -1.5F, 2}}) {
        const SceneView view = target.perspective(eye);
        CHECK(likeness(target.draw(view, even_light, sheet, white),
                       draw_one(target, view, {}, flat, finest_unlit))
                  .overlap > 0.95);
    }
    CHECK_THROWS_WITH(BakedModel::bake(test::context(), [](const SceneView&) {}),
                      Catch::Contains("nothing to bake"));
    CHECK_THROWS_WITH(BakedModel::bake(test::context(),
                                       Model{{.vertices = {{{0, 0, 0}}, {{1, 1, 1}}}, .indices = {0, 1, 1}}},
                                       white),
                      Catch::Contains("nothing to bake"));
    CHECK_THROWS_WITH(BakedModel::bake(test::context(), sheet, white, {.views = 3}),
                      Catch::Contains("4 to 16 views"));
    CHECK_THROWS_WITH(BakedModel::bake(test::context(), sheet, white, {.resolution = 100}),
                      Catch::Contains("power of two"));
}
