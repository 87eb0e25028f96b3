#include <inkpass/effects/views/normals.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>

TEST_CASE("normals shows each component from 0 to 1 or their luma", "[normals]") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    const test::Picture raw = shot.normal.map([](glm::vec4 normal) {
        return glm::vec4{glm::vec3{normal} * 0.5F + 0.5F, 1};
    });
    const test::Picture grey = raw.map([](glm::vec4 c) {
        return glm::vec4{glm::vec3{0.2126F * c.r + 0.7152F * c.g + 0.0722F * c.b}, 1};
    });
    CHECK(test::difference(test::render(test::look_of(inkpass::Normals{}), host.frame), raw).max < 0.6);
    CHECK(test::difference(
              test::render(test::look_of(inkpass::Normals{inkpass::Normals::Mode::grey}), host.frame), grey)
              .max < 0.6);
}
