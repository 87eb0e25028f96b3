#include "gl/state_scope.hpp"
#include "materials/checks.hpp"
#include "materials/motion.hpp"

#include <bit>

namespace inkpass::materials {
namespace {

constexpr int range_cells = 128;

glm::vec2 joined(glm::vec2 range, glm::vec2 other) {
    return {std::min(range.x, other.x), std::max(range.y, other.y)};
}

/// The range of each cell, over every texel that filtering reads from inside it.
std::vector<glm::vec2> cell_ranges(const std::vector<float>& heights, glm::ivec2 size) {
    const auto texel_at = [&](int x, int y) {
        return glm::ivec2{glm::floor(glm::vec2{x, y} * glm::vec2{size} / float{range_cells} - 0.5F)};
    };
    std::vector<glm::vec2> ranges;
    for (int cell = 0; cell < range_cells * range_cells; ++cell) {
        const glm::ivec2 first = glm::max(texel_at(cell % range_cells, cell / range_cells), 0);
        const glm::ivec2 last =
            glm::min(texel_at(cell % range_cells + 1, cell / range_cells + 1) + 1, size - 1);
        glm::vec2& range = ranges.emplace_back(unbounded, -unbounded);
        for (int y = first.y; y <= last.y; ++y) {
            for (int x = first.x; x <= last.x; ++x) {
                range = joined(range, glm::vec2{heights[static_cast<std::size_t>(y) * size.x + x]});
            }
        }
    }
    return ranges;
}

std::vector<glm::vec2> halved(const std::vector<glm::vec2>& ranges, int side) {
    std::vector<glm::vec2> half(ranges.size() / 4, {unbounded, -unbounded});
    for (int cell = 0; cell < side * side; ++cell) {
        glm::vec2& range = half[cell / side / 2 * (side / 2) + cell % side / 2];
        range = joined(range, ranges[cell]);
    }
    return half;
}

} // namespace

HeightMap::HeightMap(const Context& context, unsigned texture) {
    auto state =
        std::make_shared<HeightMapState>(HeightMapState{gl::Device::whole_of(context, "materials"), texture});
    const gl::Api& gl = state->device->api();
    gl::StateScope scope{*state->device};
    scope.neutralize_pixel_transfer();
    check_texture(gl, texture, "the texture of a HeightMap");
    glm::ivec2 size{};
    GLint type = GL_NONE;
    gl.GetTextureLevelParameteriv(texture, 0, GL_TEXTURE_WIDTH, &size.x);
    gl.GetTextureLevelParameteriv(texture, 0, GL_TEXTURE_HEIGHT, &size.y);
    gl.GetTextureLevelParameteriv(texture, 0, GL_TEXTURE_RED_TYPE, &type);
    if (size.x == 0 || type == GL_NONE || type == GL_INT || type == GL_UNSIGNED_INT) {
        fail("the texture of a HeightMap holds no heights: give it storage with a red channel that is not an "
             "integer");
    }
    std::vector<float> heights(static_cast<std::size_t>(size.x) * size.y);
    gl.GetTextureImage(texture, 0, GL_RED, GL_FLOAT, static_cast<GLsizei>(std::span{heights}.size_bytes()),
                       heights.data());

    constexpr int levels = std::bit_width(unsigned{range_cells});
    state->ranges = gl::make_texture(
        *state->device, {.format = GL_RG32F, .width = range_cells, .height = range_cells, .levels = levels},
        "inkpass height ranges");
    std::vector<glm::vec2> ranges = cell_ranges(heights, size);
    for (int level = 0; level < levels; ++level) {
        const int side = range_cells >> level;
        gl.TextureSubImage2D(state->ranges.name(), level, 0, 0, side, side, GL_RG, GL_FLOAT, ranges.data());
        if (side > 1) {
            ranges = halved(ranges, side);
        }
    }
    state_ = std::move(state);
}

} // namespace inkpass::materials
