#include <inkpass/effects/light/contact_shadows.hpp>

#include "effects/light/stages.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

TEST_CASE("A contact shadow lies where a ray to the sun meets a low box", "[contact_shadows]") {
    const Lens lens = GENERATE(Lens::perspective, Lens::orthographic, Lens::shifted);
    CAPTURE(lens);
    // The sun is behind the box, so the shadow falls toward the eye, and its rays enter faces that are seen.
    const std::array solids{Solid{{0, -1, 0}, {40, 1, 40}, 1}, Solid{{0, 0.3F, 0}, {1.5F, 0.3F, 1}, 2}};
    const glm::vec3 direction{0.5F, -0.7F, 0.7F};
    Shot shot = shoot(solids, glm::lookAt(glm::vec3{7, 7, 10}, {0, 0, 0}, {0, 1, 0}), projection_of(lens),
                      {240, 180});
    shot.color = plain_grey(shot.size(), 1);
    const HostFrame host{shot};
    const Picture shaded = light_of(
        look_of(inkpass::ContactShadows{.direction = direction, .reach = 48, .thickness = 0.1F, .color = {}}),
        host.frame);
    const Picture traced = Picture::generate(shot.size(), [&](int x, int y) {
        const bool hidden =
            shot.id(x, y) == 1 &&
            cast_ray(std::span{solids}.subspan(1), world_point(shot, x, y), -direction).solid != nullptr;
        return glm::vec4{hidden ? 0.0F : 1.0F};
    });
    int wrong = 0;
    int inside = 0;
    for (int y = 0; y < traced.height; ++y) {
        for (int x = 0; x < traced.width; ++x) {
            if (is_even_around(traced, x, y, 2)) { // the penumbra is that wide
                wrong += std::abs(shaded.at(x, y).r - traced.at(x, y).r) < 0.5F ? 0 : 1;
                inside += traced.at(x, y).r == 0 ? 1 : 0;
            }
        }
    }
    CHECK(inside > 100);
    CHECK(wrong == 0);
}

TEST_CASE("Neither a plane under a low sun nor a ball shadows itself", "[contact_shadows]") {
    const Solid solid =
        GENERATE(Solid{{0, -1, 0}, {90, 1, 90}}, Solid{.half_size = glm::vec3{3}, .sphere = true});
    const Shot shot = shoot({&solid, 1}, glm::lookAt(glm::vec3{3, 2, 13}, {0, 0, 0}, {0, 1, 0}),
                            projection_of(Lens::perspective), {160, 120});
    const HostFrame host{shot};
    const inkpass::ContactShadows shadows{.direction = {1, -0.2F, GENERATE(-1.0F, 1.0F)}, .color = {}};
    CHECK(difference(render(look_of(shadows), host.frame), render({}, host.frame)).max <= 1);
}

TEST_CASE("Contact shadows are the same in a tile", "[contact_shadows]") {
    const HostFrame host{courtyard({200, 150})};
    CHECK(share_alike_in_tile(look_of(inkpass::ContactShadows{.direction = {1, -0.5F, -0.3F}}), host.frame) >=
          0.999);
}

} // namespace
} // namespace test::light
