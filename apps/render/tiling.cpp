#include "render/tiling.hpp"

#include <glm/common.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace apps {

std::vector<std::vector<Tile>> cut_into_tiles(glm::ivec2 size, glm::ivec2 tile_size, int margin,
                                              int alignment) {
    std::vector<std::vector<Tile>> rows;
    for (int top = size.y; top > 0; top -= tile_size.y) {
        std::vector<Tile>& row = rows.emplace_back();
        for (int left = 0; left < size.x; left += tile_size.x) {
            const Area kept{{left, glm::max(top - tile_size.y, 0)},
                            {glm::min(left + tile_size.x, size.x), top}};
            const Area drawn{glm::max(kept.low - margin, 0) / alignment * alignment,
                             glm::min((kept.high + margin + alignment - 1) / alignment * alignment, size)};
            row.push_back({kept, drawn});
        }
    }
    return rows;
}

glm::mat4 crop_projection(const glm::mat4& projection, glm::ivec2 size, const Area& area) {
    const glm::dvec2 zoom = glm::dvec2{size} / glm::dvec2{area.size()};
    const glm::dvec2 center = glm::dvec2{area.low + area.high} / glm::dvec2{size} - 1.0;
    const glm::dmat4 crop = glm::translate(glm::scale(glm::dmat4{1.0}, {zoom, 1.0}), {-center, 0.0});
    return glm::mat4{crop * glm::dmat4{projection}};
}

} // namespace apps
