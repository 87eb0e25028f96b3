#include "materials/rig.hpp"

#include "support/host_state.hpp"

#include <catch2/catch.hpp>

using namespace rig;
using Catch::Contains;

TEST_CASE("No material depends on the host's state, or changes it", "[materials]") {
    const Model ball{sphere(16)};
    const Model ground{square(3, 2)};
    const test::Texture map{GL_RGBA8, test::random_picture({8, 8})};
    glTextureParameteri(map, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    const Target target{{64, 48}};
    const std::array sections{Section{.point = {0, 0.5F, 0}, .cap = Cap::hatched}};
    const std::array sun{Light{.direction = {-1, -3, -2}, .casts_shadows = true}};
    const std::array ripples{Ripple{}};
    SceneView view = target.perspective({3, 6, 8});
    view.sections = sections;

    const auto draw_all = [&](DrawScope& scope, const HeightMap& heights) {
        const std::vector<Material> kinds{
            Lambert{.base = {{1, 1, 1, 0.6F}, map}},
            Toon{},
            Gooch{},
            Pbr{.normal_map = map},
            Halftone{},
            Wireframe{.face_color = {1, 1, 1, 0.5F}, .back_edges = BackEdges::dotted}};
        for (std::uint32_t i = 0; i < kinds.size(); ++i) {
            scope.draw(ball, kinds[i],
                       {glm::translate(glm::mat4{1}, {2.0 * (i % 3) - 2, 0, i < 3 ? -2 : 1}), i + 1});
        }
        scope.draw(ground, Lambert{}, {glm::translate(glm::mat4{1}, {0, -2, 0}), 7},
                   {.terrain = Terrain{heights, 0.5F, {}, 1, 1, 3}});
        scope.draw(ball, Lambert{}, {glm::scale(glm::mat4{1}, glm::vec3{3}), 8},
                   {.ripples = ripples, .particle_size = 0.2F});
    };
    const auto frame = [&] {
        const HeightMap heights{test::context(), map};
        ShadowMaps shadows{test::context(), 64};
        Probes probes{test::context(), 32};
        const auto draw_ball = [&](const SceneView& other) {
            DrawScope{renderer(), other}.draw(ball, Lambert{});
        };
        shadows.render(sun, {glm::vec3{-4}, glm::vec3{4}}, view, draw_ball);
        probes.capture(std::array{Probe{{0, 2, 0}, {glm::vec3{-4}, glm::vec3{4}}}}, draw_ball);
        DrawScope scope{renderer(), view, {.lights = sun, .shadows = &shadows, .probes = &probes}};
        draw_all(scope, heights);
        CHECK_THROWS_WITH(scope.draw(ball, Toon{.bands = 1}), "toon: bands is 1, but must be from 2 to 16");
    };
    frame();
    const test::Picture expected = target.color.read();
    const test::Picture expected_depth = target.depth.read();
    REQUIRE(count_pixels(expected, [](glm::vec4 pixel) { return pixel.a > 0; }) > 1000);

    target.clear();
    {
        const test::AwkwardHost host;
        const test::StateSnapshot before = test::snapshot_state();
        frame();
        CHECK_THROWS_WITH(DrawScope(renderer(), {.framebuffer = 99999}), Contains("not a framebuffer"));
        test::check_state_is(before);
    }
    CHECK(test::difference(target.color.read(), expected).max == 0);
    CHECK(test::difference(target.depth.read(), expected_depth).max == 0);
}

TEST_CASE("Materials write true depth, view-space normals and ids, and only in the viewport", "[materials]") {
    const Model ball{sphere(128)};
    const Target target;
    SceneView view = target.perspective({1, 1, 2}, {}, 80);
    view.viewport = {16, 8, 64, 64};
    target.draw(view, {}, [&](DrawScope& scope) { scope.draw(ball, Lambert{}, {.object_id = 0xFFFFFFF1}); });
    const test::Picture depth = target.depth.read();
    const glm::vec3 point = point_at(view, 54, 45, depth.at(54, 45).r);
    CHECK(glm::length(point) == Approx(1.0).margin(0.002));
    CHECK(glm::distance(glm::vec3{target.normal.read().at(54, 45)}, glm::mat3{view.view} * point) < 0.005);
    CHECK(target.ids.read_ids()[45 * 96 + 54] == 0xFFFFFFF1);

    view.projection = glm::perspective(0.3F, 1.0F, 0.1F, 10.0F);
    CHECK(count_pixels(target.draw(view, {}, ball, Lambert{}), [](glm::vec4 pixel) { return pixel.a > 0; }) ==
          64 * 64);
}

TEST_CASE("Colour is encoded as the target's format asks", "[materials]") {
    const Model ground{square(9)};
    const Lambert paint{.base = {.color = {0.2F, 0.4F, 0.8F}}};
    for (const GLenum format : {GL_RGBA8, GL_SRGB8_ALPHA8, GL_RGBA16F}) {
        const Target target{{4, 4}, format};
        const glm::vec4 expected =
            format == GL_RGBA16F ? paint.base.color.linear() : glm::vec4{0.2F, 0.4F, 0.8F, 1};
        CHECK(glm::distance(target.draw(target.plan(1), even_light, ground, paint).at(1, 1), expected) <
              0.004);
    }
}

TEST_CASE("Reversed zero-to-one depth gives the same picture", "[materials]") {
    const Model cube{box()};
    const Target target;
    SceneView view = target.perspective({3, 4, 5});
    const Wireframe wires{.back_edges = BackEdges::solid};
    const test::Picture expected = target.draw(view, {}, cube, wires);
    view.projection = glm::perspectiveRH_ZO(glm::radians(40.0F), 1.0F, 100.0F, 0.1F);
    view.reversed_depth = view.zero_to_one_depth = true;
    CHECK(test::difference(target.draw(view, {}, cube, wires), expected).mean < 0.05);
}

TEST_CASE("A steady frame of materials makes no object and compiles nothing", "[materials]") {
    const Model cube{box()};
    const Target target{{8, 8}};
    std::vector<Light> lights(1, Light{.type = LightType::point, .position = {0, 5, 0}});
    const auto frame = [&] {
        target.draw(target.plan(2), only(lights), [&](DrawScope& scope) {
            scope.draw(cube, Lambert{});
            scope.draw(cube, Wireframe{});
        });
    };
    frame();
    const inkpass::Statistics before = test::context().statistics();
    lights.resize(max_lights, Light{.type = LightType::spot});
    frame();
    CHECK(test::context().statistics().objects == before.objects);
    CHECK(test::context().statistics().programs_compiled == before.programs_compiled);
}

TEST_CASE("A wrong view or light is refused by name, and the renderer goes on working", "[materials]") {
    const Model cube{box()};
    const Target target{{8, 8}};
    const SceneView view = target.plan(2);
    const auto with_light = [&](const Light& light) {
        target.draw(view, only({&light, 1}), cube, Lambert{});
    };
    CHECK_THROWS_WITH(with_light({.direction = {}}), Contains("Light::direction is zero"));
    CHECK_THROWS_WITH(with_light({.intensity = NAN}), Contains("Light::intensity"));
    CHECK_THROWS_WITH(target.draw(view, only(std::vector<Light>(max_lights + 1)), cube, Lambert{}),
                      Contains("limit is 128"));
    CHECK_THROWS_WITH(target.draw(view, {}, cube, Pbr{.normal_map = 99999}), Contains("Pbr::normal_map"));
    CHECK_THROWS_WITH(DrawScope(renderer(), {.framebuffer = view.framebuffer, .projection = glm::mat4{0}}),
                      Contains("SceneView::projection"));
    const test::Surface colour_only{{8, 8}};
    CHECK_THROWS_WITH(DrawScope(renderer(), {.framebuffer = colour_only.framebuffer}),
                      Contains("no depth buffer"));
    {
        const DrawScope open{renderer(), view};
        CHECK_THROWS_WITH(DrawScope(renderer(), view), Contains("already open"));
    }
    CHECK(target.draw(view, even_light, cube, white).at(4, 4) == glm::vec4{1});
}

TEST_CASE("In a multisampled target, faces and caps cover shares of their edge pixels", "[materials]") {
    const Model cube{box()};
    const Target resolved{{32, 32}};
    glNamedFramebufferDrawBuffer(resolved.framebuffer, GL_COLOR_ATTACHMENT0);
    const apps::GlName framebuffer = apps::create_framebuffer();
    std::array<GLuint, 2> buffers{};
    glCreateRenderbuffers(2, buffers.data());
    glNamedRenderbufferStorageMultisample(buffers[0], 4, GL_RGBA32F, 32, 32);
    glNamedRenderbufferStorageMultisample(buffers[1], 4, GL_DEPTH24_STENCIL8, 32, 32);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffers[0]);
    glNamedFramebufferRenderbuffer(framebuffer, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, buffers[1]);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, &glm::vec4{0}[0]);
    glClearNamedFramebufferfi(framebuffer, GL_DEPTH_STENCIL, 0, 1, 0);

    const std::vector<Section> sections(GENERATE(0, 1), {.color = {1, 0, 0}});
    SceneView view = resolved.plan(2);
    view.framebuffer = framebuffer;
    view.sections = sections;
    glDisable(GL_MULTISAMPLE);
    DrawScope{renderer(), view, even_light}.draw(cube, white, {glm::rotate(glm::mat4{1}, 0.3F, {0, 1, 0})});
    glEnable(GL_MULTISAMPLE);
    glBlitNamedFramebuffer(framebuffer, resolved.framebuffer, 0, 0, 32, 32, 0, 0, 32, 32, GL_COLOR_BUFFER_BIT,
                           GL_NEAREST);
    glDeleteRenderbuffers(2, buffers.data());

    const test::Picture picture = resolved.color.read();
    const glm::vec4 area = picture.shrunk(32).at(0, 0) * 1024.0F;
    CHECK(area.r == Approx(16 * 16).margin(1.5));
    CHECK(area.g == Approx(sections.empty() ? 16 * 16 : 0).margin(1.5));
    CHECK(count_pixels(picture, [](glm::vec4 pixel) { return pixel.r > 0.1F && pixel.r < 0.9F; }) >
          32); // half of the rim
}
