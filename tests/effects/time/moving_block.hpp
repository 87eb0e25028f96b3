#pragma once

#include "support/engine.hpp"

namespace test {

/// The village with a red block before it, which is at x = `place`.
inline std::vector<Block> with_red_block(float place) {
    std::vector<Block> blocks = village();
    blocks.push_back(
        {.center = {place, 14, 38}, .half_size = {4, 4, 1}, .color = {1, 0, 0, 1}, .lit = false});
    return blocks;
}

/// The motion vectors of that scene, if the block has moved by `step` under a camera at rest.
inline Texture block_motion(const Engine& engine, float step) {
    const auto id = static_cast<float>(with_red_block(0).size());
    const inkpass::Frame frame = engine.frame();
    const auto place = [&](glm::vec3 point) {
        const glm::vec4 clip = frame.projection * frame.view * glm::vec4{point, 1};
        return glm::vec2{clip} / clip.w * 0.5F;
    };
    return {GL_RG32F, engine.positions().map([&](glm::vec4 point) {
                const glm::vec2 moved = place(point) - place(glm::vec3{point} - glm::vec3{step, 0, 0});
                return glm::vec4{point.w == id ? moved : glm::vec2{0}, 0, 0};
            })};
}

} // namespace test
