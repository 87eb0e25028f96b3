// Cuts a picture into tiles. Rectangles here count from the bottom left, as inkpass::Canvas does.
#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include <vector>

namespace apps {

struct Area {
    glm::ivec2 low{};
    glm::ivec2 high{}; ///< One past the last pixel.

    [[nodiscard]] glm::ivec2 size() const { return high - low; }
};

struct Tile {
    Area kept;
    Area drawn; ///< With its margin, which ends at the picture's edge so that borders clamp as in the whole.
};

/// Rows of tiles, from the top. Each drawn area starts at a multiple of `alignment`.
std::vector<std::vector<Tile>> cut_into_tiles(glm::ivec2 size, glm::ivec2 tile_size, int margin,
                                              int alignment);

/// The off-centre projection that shows only this area of a picture.
glm::mat4 crop_projection(const glm::mat4& projection, glm::ivec2 size, const Area& area);

} // namespace apps
