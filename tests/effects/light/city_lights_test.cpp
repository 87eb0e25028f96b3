#include <inkpass/effects/light/city_lights.hpp>
#include <inkpass/look.hpp>

#include "effects/light/stages.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

using inkpass::CityLights;

/// A block of six storeys of 1, seen squarely from the south, with 20 pixels to a storey.
Shot block_of_flats(float eye_x = 0) {
    static const std::array solids{Solid{{0, -1, 0}, {90, 1, 90}, 1}, Solid{{0, 3, 0}, {4, 3, 2}, 2}};
    Shot shot = shoot(solids, glm::lookAt(glm::vec3{eye_x, 4, 20}, {eye_x, 4, 0}, {0, 1, 0}),
                      glm::ortho(-5.0F, 5.0F, -4.0F, 4.0F, 1.0F, 100.0F), {200, 160});
    shot.color = plain_grey(shot.size(), 0.6F);
    return shot;
}

Picture light_added(const CityLights& lights, const Shot& shot) {
    const HostFrame host{shot};
    const Picture lit = light_of(look_of(lights), host.frame);
    return Picture::generate(shot.size(),
                             [&](int x, int y) { return lit.at(x, y) - to_linear(shot.color.at(x, y)); });
}

TEST_CASE("A blank wall gets one row of windows for each storey, which stay in place", "[city_lights]") {
    const CityLights lights{.lamps = 0, .occupancy = 1, .storey = 1};
    const Picture added = light_added(lights, block_of_flats());
    for (int storey = 0; storey < 8; ++storey) {
        CAPTURE(storey);
        CHECK((mean_red(added.crop({20, 20 * storey + 10}, {160, 1})) > 0.1F) == (storey < 6));
        CHECK(mean_red(added.crop({20, 20 * storey}, {160, 1})) < 0.001F);
    }
    const Picture moved = light_added(lights, block_of_flats(0.5F));
    CHECK(difference(moved.crop({0, 0}, {190, 160}), added.crop({10, 0}, {190, 160})).max <= 1);
    CHECK(mean_red(light_added({.lamps = 0, .occupancy = 0, .storey = 1}, block_of_flats())) < 0.001F);
}

TEST_CASE("A model's own panes are lit in place of a grid", "[city_lights]") {
    Shot shot = block_of_flats();
    const auto is_pane = [&](int x, int y) { return shot.id(x, y) == 2 && x % 20 < 6 && y % 20 < 6; };
    shot.color = Picture::generate(shot.size(), [&](int x, int y) {
        return is_pane(x, y) ? glm::vec4{0.2F, 0.3F, 0.4F, 1} : glm::vec4{0.6F, 0.6F, 0.6F, 1};
    });
    const Picture added = light_added({.lamps = 0, .occupancy = 1, .storey = 1}, shot);
    const auto on = [&](bool panes) {
        return mean_red(Picture::generate(shot.size(), [&](int x, int y) {
            return is_pane(x, y) == panes ? added.at(x, y) : glm::vec4{0};
        }));
    };
    CHECK(on(true) > 0.02F);
    CHECK(on(false) < 0.0005F);
}

TEST_CASE("In a frame with glass only the glass is lit", "[city_lights]") {
    const Shot shot = block_of_flats();
    HostFrame host{shot};
    const std::array pane{Solid{{0, 3, 2.1F}, {1, 1, 0.01F}}};
    const Glazing glazing{
        host.frame, shoot(pane, shot.view, shot.projection, shot.size()), {0.1F, 0.1F, 0.1F, 0.3F}};
    const Picture plain = light_of({}, host.frame);
    const Picture lit = light_of(look_of(CityLights{.lamps = 0, .storey = 1}), host.frame);
    CHECK(lit.at(100, 60).r > plain.at(100, 60).r + 0.1F);
    CHECK(difference(lit.crop({0, 0}, {78, 160}), plain.crop({0, 0}, {78, 160})).max < 0.5);
}

TEST_CASE("Night takes at most 64 MiB of textures at 1920x1080, also with glass", "[city_lights][slow]") {
    constexpr glm::ivec2 size{1920, 1080};
    const Texture color{GL_RGBA16F, size};
    const Texture depth{GL_DEPTH_COMPONENT24, size};
    const Surface surface{size};
    const GLuint normal = GENERATE(true, false) ? GLuint{color} : 0;
    inkpass::Frame frame{
        .color = color, .depth = depth, .normal = normal, .projection = projection_of(Lens::perspective)};
    frame.glass = GENERATE(true, false) ? inkpass::GlassLayer{color, depth, normal} : inkpass::GlassLayer{};
    inkpass::PassGraph graph{context()};
    graph.add(inkpass::Look::named("night"));
    graph.warm_up(frame, {.framebuffer = surface.framebuffer});
    CAPTURE(frame.normal, frame.glass.color, graph.plan().to_text());
    CHECK(graph.plan().texture_bytes <= std::size_t{64} << 20U);
}

TEST_CASE("Street lamps light the ground near a building, and neither its roof nor open country",
          "[city_lights]") {
    const std::array solids{Solid{{0, -1, 0}, {900, 1, 900}, 1}, Solid{{-90, 10, 0}, {15, 10, 15}, 2}};
    const Shot shot = shoot(solids, glm::lookAt(glm::vec3{0, 200, 250}, {0, 0, 0}, {0, 1, 0}),
                            glm::ortho(-120.0F, 120.0F, -90.0F, 90.0F, 1.0F, 900.0F), {240, 180});
    const Picture added = light_added({.brightness = 0}, shot);
    const auto around = [&](glm::vec3 point) {
        return mean_red(added.crop(glm::ivec2{place_of(shot, point)} - glm::ivec2{10, 4}, {20, 8}));
    };
    CHECK(around({-90, 0, 24}) > 0.05F);
    CHECK(around({-90, 20, 0}) < 0.001F);
    CHECK(around({60, 0, 0}) < 0.001F);
}

} // namespace
} // namespace test::light
