#pragma once

#include "support/render.hpp"

namespace test {

/// The most by which a tile at the picture's left edge differs from the same part of the whole picture, in
/// 8-bit steps. The tile has the margin that the plan asks for, with other colours beyond the edge.
inline double difference_in_tile(const inkpass::Effect& effect) {
    const Picture picture = random_picture({230, 190});
    const Texture whole{GL_RGBA8, picture};
    inkpass::PassGraph graph{context()};
    graph.add(look_of(effect));
    const Picture wanted = render(graph, {.color = whole, .time = 0.2F});

    const int margin = graph.plan().reach;
    const glm::ivec2 kept{0, 77};
    const glm::ivec2 size{53, 41};
    const glm::ivec2 offset = kept - margin;
    const Texture tile{
        GL_RGBA8, Picture::generate(size + 2 * margin, [&](int x, int y) {
            return x + offset.x < 0 ? glm::vec4{0, 1, 0, 1} : picture.at(x + offset.x, y + offset.y);
        })};
    const Picture drawn = render(graph, {.color = tile, .time = 0.2F, .canvas = {picture.size(), offset}});
    return difference(drawn.crop(glm::ivec2{margin}, size), wanted.crop(kept, size)).max;
}

} // namespace test
