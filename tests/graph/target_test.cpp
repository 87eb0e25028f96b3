#include <inkpass/inkpass.hpp>

#include "support/host_state.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

using namespace inkpass;
using test::difference;
using test::Picture;

TEST_CASE("Pixels outside the viewport and other draw buffers are untouched") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{{120, 90}};
    const test::Surface other{{120, 90}};
    const Picture before = surface.read();
    glNamedFramebufferTexture(surface.framebuffer, GL_COLOR_ATTACHMENT1, other.texture, 0);
    glNamedFramebufferDrawBuffers(surface.framebuffer, 2,
                                  std::array<GLenum, 2>{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1}.data());
    PassGraph graph{test::context()};
    graph.add(Look::named("blueprint"));
    graph.render(host.frame, {.framebuffer = surface.framebuffer, .viewport = {5, 17, 96, 64}});

    const Picture inside = test::render(graph, host.frame);
    const auto expected = Picture::generate({120, 90}, [&](int x, int y) {
        return x >= 5 && x < 101 && y >= 17 && y < 81 ? inside.at(x - 5, y - 17) : before.at(x, y);
    });
    CHECK(difference(surface.read(), expected).max == 0);
    CHECK(difference(other.read(), before).max == 0);
}

TEST_CASE("The target may hold the frame's own colour texture") {
    const Look look = GENERATE(Look{}, test::look_of(Invert{}), test::look_of(RgbSplit{5}),
                               test::look_of(Exposure{1}, Fxaa{}), Look::named("ink"));
    const test::HostFrame host{test::courtyard()};
    const Picture expected = test::render(look, host.frame);
    const test::Surface surface{host.color.size()};
    glNamedFramebufferTexture(surface.framebuffer, GL_COLOR_ATTACHMENT0, host.color, 0);
    PassGraph graph{test::context()};
    graph.add(look);
    graph.render(host.frame, {.framebuffer = surface.framebuffer});
    CHECK(difference(host.color.read(), expected).max <= 1);
    CHECK(graph.plan().draws.size() >= 2);
}

TEST_CASE("A viewport of another size gets the picture averaged or interpolated") {
    const Picture picture = test::random_picture({24, 12});
    const test::Texture color{GL_RGBA8, picture};
    const auto scaled_to = [&](glm::ivec2 size) {
        const test::Surface surface{size};
        PassGraph{test::context()}.render(
            {.color = color}, {.framebuffer = surface.framebuffer, .viewport = {0, 0, size.x, size.y}});
        return surface.read();
    };
    CHECK(difference(scaled_to({8, 4}), picture.shrunk(3)).max < 0.51);
    CHECK(difference(scaled_to({48, 24}),
                     Picture::generate({48, 24},
                                       [&](int x, int y) {
                                           return picture.bilinear((glm::vec2{x, y} + 0.5F) / 2.0F);
                                       }))
              .max < 0.51);
}

TEST_CASE("The picture is upright under each clip control") {
    const test::HostFrame host{test::courtyard()};
    const Picture expected = test::render(Look::named("ink"), host.frame);
    glClipControl(GENERATE(GL_LOWER_LEFT, GL_UPPER_LEFT), GENERATE(GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE));
    const Picture picture = test::render(Look::named("ink"), host.frame);
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    CHECK(difference(picture, expected).max == 0);
}

TEST_CASE("The target is written when the last layer or every layer is disabled") {
    const Picture picture = test::random_picture({9, 7});
    Look look = test::look_of(Invert{}, Fxaa{});
    look.layers[1].options.enabled = false;
    CHECK(difference(test::apply(look, picture), test::apply(test::look_of(Invert{}), picture)).max == 0);
    look.layers[0].options.enabled = false;
    CHECK(difference(test::apply(look, picture), picture).max == 0);
}

TEST_CASE("An empty viewport or region is nothing to do") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{{100, 100}};
    const Picture before = surface.read();
    PassGraph graph{test::context()};
    graph.add(Look::named("ink"));
    graph.render(host.frame, {.framebuffer = surface.framebuffer, .viewport = {0, 0, 0, 0}});
    graph.render({}, {.framebuffer = surface.framebuffer, .viewport = {0, 0, 100, 0}});
    graph.render({.color = host.color, .region = {0, 0, 0, 5}}, {.framebuffer = surface.framebuffer});
    CHECK(difference(surface.read(), before).max == 0);
}

TEST_CASE("A thousand resizes leave GL objects and memory bounded") {
    test::HostFrame host{test::courtyard({64, 64})};
    const test::Surface surface{{64, 64}};
    std::size_t most_at_first = 0;
    PassGraph graph{test::context()};
    graph.add(Look::named("ink"));
    for (int i = 0; i < 1000; ++i) {
        host.frame.region = {0, 0, 1 + i % 61, 1 + i % 59};
        graph.render(host.frame, {.framebuffer = surface.framebuffer});
        const std::size_t objects = test::context().statistics().objects;
        most_at_first = i < 100 ? std::max(most_at_first, objects) : most_at_first;
        REQUIRE(objects <= most_at_first);
    }
    CHECK(graph.plan().texture_bytes <= 64 * 64 * 26);
}

TEST_CASE("A host that turns state saving off gets the same picture") {
    const test::HostFrame host{test::courtyard()};
    const Picture expected = test::render(Look::named("ink"), host.frame);
    const test::Surface surface{host.color.size()};
    PassGraph graph{test::context()};
    graph.add(Look::named("ink"));
    {
        const test::AwkwardHost awkward;
        test::context().set_state_saving(false);
        graph.render(host.frame, {.framebuffer = surface.framebuffer});
        test::context().set_state_saving(true);
        CHECK(glIsEnabled(GL_STENCIL_TEST) == GL_FALSE);
    }
    glUseProgram(0);
    CHECK(difference(surface.read(), expected).max == 0);
}
