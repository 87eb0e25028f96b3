// What the tests of frames from other engines share.
#pragma once

#include <inkpass/inkpass.hpp>

#include "support/engine.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace test::engines {

using namespace inkpass;

/// The tests' context, made current before an Engine needs it.
struct InContext {
    Context& context = test::context();
};

inline glm::mat4 mirror(glm::vec3 signs) {
    return glm::scale(glm::mat4{1.0F}, signs);
}

/// The projection with its near plane laid into a plane of view space (Lengyel 2005).
inline glm::mat4 with_near_plane(glm::mat4 projection, glm::vec4 plane) {
    const glm::vec4 corner = glm::inverse(projection) * glm::vec4{glm::sign(glm::vec2{plane}), 1, 1};
    for (int column = 0; column < 4; ++column) {
        projection[column][2] = 2 * plane[column] / glm::dot(plane, corner) - projection[column][3];
    }
    return projection;
}

/// The greatest distance of a picked point from the one that was drawn there.
inline float worst_pick(const Engine& engine, const Frame& frame) {
    const Picture truth = frame.rows == Rows::top_down ? engine.positions().flipped() : engine.positions();
    Picker picker{test::context()};
    float worst = -1;
    for (int i = 0; i < 64; ++i) {
        const glm::ivec2 pixel = (2 * glm::ivec2{i % 8, i / 8} + 1) * truth.size() / 16;
        const glm::vec4 drawn = truth.at(pixel.x, pixel.y);
        picker.request(frame, pixel);
        const Pick pick = picker.wait().value();
        if (drawn.w > 0 && glm::length(glm::vec3{drawn}) < 200) { // not the sky
            worst = std::max(worst, pick.position ? glm::distance(*pick.position, glm::vec3{drawn}) : 1e9F);
        } else {
            CHECK(!pick.position);
            CHECK(pick.object_id == 0);
        }
    }
    REQUIRE(worst >= 0);
    return worst;
}

/// The mean darkness of a drawing on white.
inline double ink_on(const Picture& picture) {
    return test::difference(picture, {picture.size(), glm::vec4{1}}).mean / 255;
}

} // namespace test::engines
