#include <inkpass/effects/color/fill.hpp>
#include <inkpass/effects/shape/curvature.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <array>
#include <cmath>

namespace {

/// The solids on mid grey, seen head-on at one pixel for each unit.
test::Picture curvature_of(std::span<const test::Solid> solids, const glm::mat4& view,
                           bool with_normals = true) {
    test::HostFrame host{
        test::shoot(solids, view, glm::ortho(-32.0F, 32.0F, -32.0F, 32.0F, 1.0F, 400.0F), {64, 64})};
    host.frame.normal = with_normals ? host.frame.normal : 0;
    return test::render(test::look_of(inkpass::Fill{.color = {0.5F, 0.5F, 0.5F}},
                                      inkpass::Curvature{.radius = 2, .ridges = 1, .valleys = 1}),
                        host.frame);
}

} // namespace

TEST_CASE("The curvature of a ball is one over its radius", "[curvature]") {
    const float radius = GENERATE(12.0F, 30.0F);
    const std::array ball{test::Solid{{0, 0, -100}, glm::vec3{radius}, 1, glm::vec3{1}, true}};
    // Four chords at each of the distances 1 and 2.
    const float turn = 4 * 1.5F / radius;
    CHECK(curvature_of(ball, glm::mat4{1.0F}).at(32, 32).r ==
          Approx(1 - 0.5F * std::exp(-turn)).margin(1.5 / 255));
}

TEST_CASE("Curvature lightens a box's edge and darkens a room's corner and leaves flat faces alone",
          "[curvature]") {
    const bool with_normals = GENERATE(true, false);
    const glm::mat4 view = glm::lookAt(glm::vec3{100, 0, 100}, {0, 0, 0}, {0, 1, 0});
    const std::array box{test::Solid{{-50, 0, -50}, {50, 99, 50}}};
    const std::array room{test::Solid{{-1, 0, 0}, {1, 99, 60}}, test::Solid{{0, 0, -1}, {60, 99, 1}}};
    // At a right angle the normals differ by the root of 2. The chord to the next pixel runs along that
    // difference, and the one to the pixel after it climbs 1 in 2.
    const float turn = std::sqrt(2.0F) * (1 + 2 / std::sqrt(5.0F)) / 2;
    const test::Picture ridge = curvature_of(box, view, with_normals);
    const test::Picture valley = curvature_of(room, view, with_normals);
    for (const int x : {31, 32}) {
        CHECK(ridge.at(x, 32).r == Approx(1 - 0.5F * std::exp(-turn)).margin(1.5 / 255));
        CHECK(valley.at(x, 32).r == Approx(0.5F * std::exp(-turn)).margin(1.5 / 255));
    }
    for (const int x : {0, 29, 34, 63}) {
        CHECK(ridge.at(x, 32).r == Approx(0.5).margin(1.0 / 255));
    }
}

TEST_CASE("Curvature draws nothing around a silhouette", "[curvature]") {
    const std::array solids{test::Solid{{0, 0, -60}, glm::vec3{10}, 1, glm::vec3{1}, true},
                            test::Solid{{-50, 0, -200}, {50, 99, 1}, 2}};
    const test::Picture picture = curvature_of(solids, glm::mat4{1.0F});
    for (const int x : {20, 21, 42, 43}) {
        CHECK(picture.at(x, 32).r == Approx(0.5).margin(1.0 / 255));
    }
}
