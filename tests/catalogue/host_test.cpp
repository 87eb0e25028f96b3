// Every effect as a guest in a host: state, sizes, bad pixels, alpha and strict compilers.
#include "support/allocations.hpp"
#include "support/every_effect.hpp"
#include "support/files.hpp"
#include "support/host_state.hpp"

#include <catch2/catch.hpp>
#include <glm/geometric.hpp>

#include <limits>
#include <set>

TEST_CASE("Every effect keeps the host's state and does not depend on it", "[catalogue][portable]") {
    const test::HostFrame host{test::courtyard()};
    test::for_every_effect([&](const inkpass::Look& look) {
        const test::Surface surface{host.color.size()};
        {
            const test::AwkwardHost awkward;
            const test::StateSnapshot before = test::snapshot_state();
            {
                inkpass::PassGraph graph{test::context()};
                graph.add(look);
                test::lead_in(graph, host.frame, {.framebuffer = surface.framebuffer});
                graph.warm_up(host.frame, {.framebuffer = surface.framebuffer});
                graph.render(host.frame, {.framebuffer = surface.framebuffer});
            }
            test::check_state_is(before);
        }
        CHECK(test::difference(surface.read(), test::render(look, host.frame)).max == 0);
    });
}

TEST_CASE("Every effect gives the same picture with its values in uniforms as on a GPU", "[catalogue]") {
    const test::HostFrame host{test::courtyard()};
    test::for_every_effect([&](const inkpass::Look& look) {
        const test::Picture usual = test::render(look, host.frame);
        const test::AsOnGpu as_on_gpu;
        CHECK(test::difference(test::render(look, host.frame), usual).max <= 1);
    });
}

TEST_CASE("Every effect's GLSL passes glslang with each of its choices", "[catalogue][glslang]") {
    // All go to one call, because glslang takes longer to start than to check a shader.
    const test::ScratchFolder folder;
    std::vector<std::string> call{"glslangValidator"};
    std::set<std::string> seen;
    const auto check_look = [&](const inkpass::Look& look) {
        for (const inkpass::Plan::Draw& draw : test::plan_of(look).draws) {
            if (seen.insert(draw.glsl).second) {
                const std::string name = look.layers[0].name() + "-" + std::to_string(seen.size());
                call.push_back(folder.write(name + (draw.compute ? ".comp" : ".frag"), draw.glsl));
            }
        }
    };
    test::for_every_choice(check_look);
    const test::Outcome outcome = test::run(call);
    INFO(outcome.output << outcome.errors);
    CHECK(outcome.exit_code == 0);
}

TEST_CASE("Every effect's steady frame compiles and creates and allocates nothing", "[catalogue]") {
    test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    test::for_every_effect([&](const inkpass::Look& look) {
        inkpass::PassGraph graph{test::context()};
        graph.add(look);
        graph.warm_up(host.frame, {.framebuffer = surface.framebuffer});
        const inkpass::Statistics before = test::context().statistics();
        host.frame.time += 1;
        graph.render(host.frame, {.framebuffer = surface.framebuffer});
        CHECK(test::count_allocations(
                  [&] { graph.render(host.frame, {.framebuffer = surface.framebuffer}); }) == 0);
        CHECK(test::context().statistics().programs_compiled == before.programs_compiled);
        CHECK(test::context().statistics().objects == before.objects);
    });
}

TEST_CASE("Every effect writes every pixel of a tiny or odd frame", "[catalogue]") {
    test::for_every_effect([&](const inkpass::Look& look) {
        for (const glm::ivec2 size : {glm::ivec2{1, 1}, glm::ivec2{15, 15}, glm::ivec2{33, 2}}) {
            const test::HostFrame host{test::courtyard(size)};
            const test::Picture picture = test::render(look, host.frame, GL_RGBA32F);
            CHECK(test::difference(picture, picture).max == 0);
            CHECK(std::ranges::count(picture.pixels, glm::vec4{1, 0, 1, 1}) == 0);
        }
    });
}

TEST_CASE("No effect spreads a NaN or infinite or negative pixel into a black block", "[catalogue]") {
    const test::Shot shot = test::courtyard();
    test::HostFrame host{shot};
    constexpr float infinity = std::numeric_limits<float>::infinity();
    const auto render_with = [&](const inkpass::Look& look, glm::vec3 values) {
        test::Picture light = shot.color.map(test::to_linear);
        for (int i = 0; i < 3; ++i) {
            light.pixels[30 * light.width + 24 * (i + 1)] = glm::vec4{glm::vec3{values[i]}, 1};
        }
        const test::Texture color{GL_RGBA32F, light};
        host.frame.color = color;
        return test::render(look, host.frame, GL_RGBA32F);
    };
    test::for_every_effect([&](const inkpass::Look& look) {
        // They count as black, as the brightest half float, and as black. A NaN anywhere would not be equal.
        const test::Picture bad = render_with(look, {std::numeric_limits<float>::quiet_NaN(), infinity, -5});
        CHECK(test::difference(bad, render_with(look, {0, 65504, 0})).max == 0);
    });
}

TEST_CASE("No effect lets the colour of clear pixels into a shape or fills the clear background",
          "[catalogue]") {
    const glm::ivec2 size{96, 64};
    const auto coverage = [](int x, int y) {
        return glm::clamp(12.0F - glm::distance(glm::vec2{x, y}, {48, 32}), 0.0F, 1.0F);
    };
    const auto disc = [&](glm::vec3 hidden) {
        return test::Picture::generate(size, [&](int x, int y) {
            return coverage(x, y) > 0 ? glm::vec4{0.8F, 0.6F, 0.4F, coverage(x, y)} : glm::vec4{hidden, 0};
        });
    };
    const std::array ball{test::Solid{.half_size = glm::vec3{1.3F}, .sphere = true}};
    const test::Shot yard = test::courtyard(size);
    test::HostFrame host{test::shoot(ball, yard.view, yard.projection, size)};
    const test::Texture on_black{GL_RGBA8, disc({0, 0, 0})};
    const test::Texture on_green{GL_RGBA8, disc({0, 1, 0})};
    const test::Surface surface{size};
    host.frame.alpha = inkpass::Alpha::straight;
    test::for_every_effect([&](const inkpass::Look& look) {
        inkpass::PassGraph graph{test::context()};
        graph.add(look);
        const auto render_on = [&](const test::Texture& color) {
            host.frame.color = color;
            const inkpass::Target target{.framebuffer = surface.framebuffer,
                                         .alpha = inkpass::Alpha::premultiplied};
            test::lead_in(graph, host.frame, target);
            graph.render(host.frame, target);
            return surface.read();
        };
        const test::Picture picture = render_on(on_black);
        CHECK(test::difference(picture, render_on(on_green)).max <= 1);
        CHECK(picture.at(1, 1).a < 0.02F);
        CHECK(picture.at(48, 32).a > 0.5F);
    });
}

TEST_CASE("Every effect gives its golden image", "[catalogue][golden][portable]") {
    const test::HostFrame host{test::courtyard({144, 96})};
    test::for_every_effect([&](const inkpass::Look& look) {
        test::check_golden("effect_" + look.layers[0].effect.name(), test::render(look, host.frame));
    });
}
