// The scene that the hosts draw.
#pragma once

#include <glm/ext.hpp>

#include <vector>

struct Block {
    glm::vec3 center;
    glm::vec3 size;
};

inline std::vector<Block> town_blocks() {
    std::vector<Block> blocks;
    for (int lot = 0; lot < 25; ++lot) {
        const float height = 0.5F + 0.3F * static_cast<float>(lot * 7 % 6);
        blocks.push_back(
            {glm::vec3{lot % 5 - 2, 0, lot / 5 - 2} * 1.5F + glm::vec3{0, height / 2, 0}, {1, height, 1}});
    }
    return blocks;
}

inline glm::mat4 town_view() {
    return glm::lookAt(glm::vec3{8, 7, 11}, glm::vec3{0}, glm::vec3{0, 1, 0});
}

inline glm::mat4 town_projection(int width, int height) {
    return glm::perspective(0.55F, static_cast<float>(width) / static_cast<float>(height), 1.0F, 50.0F);
}
