// The cameras and small measures that the tests of this family share.
#pragma once

#include "support/surfaces.hpp"

#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace test::light {

enum class Lens { perspective, orthographic, shifted };

/// For a picture of 4 by 3 that shows about 8 units of height from 14 away.
inline glm::mat4 projection_of(Lens lens) {
    return lens == Lens::perspective    ? glm::perspective(0.56F, 4.0F / 3, 1.0F, 100.0F)
           : lens == Lens::orthographic ? glm::ortho(-5.33F, 5.33F, -4.0F, 4.0F, 1.0F, 100.0F)
                                        : glm::frustum(-0.28F, 0.48F, -0.33F, 0.24F, 1.0F, 100.0F);
}

/// The direction in the world in which a pixel looks.
inline glm::vec3 sight_line(const Shot& shot, int x, int y) {
    const glm::mat4 to_world = glm::inverse(shot.projection * shot.view);
    const glm::vec2 device = (glm::vec2{x, y} + 0.5F) / glm::vec2{shot.size()} * 2.0F - 1.0F;
    const glm::vec4 near = to_world * glm::vec4{device, -1, 1};
    const glm::vec4 far = to_world * glm::vec4{device, 0.9F, 1};
    return glm::normalize(glm::vec3{far} / far.w - glm::vec3{near} / near.w);
}

/// Where a point appears, in pixels.
inline glm::vec2 place_of(const Shot& shot, glm::vec3 point) {
    const glm::vec4 clip = shot.projection * shot.view * glm::vec4{point, 1};
    return (glm::vec2{clip} / clip.w * 0.5F + 0.5F) * glm::vec2{shot.size()};
}

/// Lays glass of this premultiplied colour over the frame, wherever the shot has a surface.
struct Glazing {
    Glazing(inkpass::Frame& frame, const Shot& panes, glm::vec4 tint)
        : color{GL_RGBA8,
                panes.depth.map([&](glm::vec4 along) { return along.r > 0 ? tint : glm::vec4{0}; })},
          depth{GL_DEPTH_COMPONENT32F, panes.depth_buffer(panes.projection)}, normal{GL_RGBA16F,
                                                                                     panes.normal} {
        frame.glass = {color, depth, normal};
    }

    Texture color;
    Texture depth;
    Texture normal;
};

/// The look's result in linear light.
inline Picture light_of(const inkpass::Look& look, const inkpass::Frame& frame) {
    return render(look, frame, GL_RGBA32F);
}

/// Whether the red channel is the same within this many pixels to every side.
inline bool is_even_around(const Picture& picture, int x, int y, int pixels) {
    for (int row = y - pixels; row <= y + pixels; ++row) {
        for (int column = x - pixels; column <= x + pixels; ++column) {
            if (picture.at(column, row).r != picture.at(x, y).r) {
                return false;
            }
        }
    }
    return true;
}

/// The share of pixels in which a tile with the plan's margin is within 2/255 of the whole picture.
inline double share_alike_in_tile(const inkpass::Look& look, const inkpass::Frame& frame) {
    const glm::ivec2 size = size_of(frame);
    inkpass::PassGraph graph{context()};
    graph.add(look);
    const Picture whole = render(graph, frame);
    const inkpass::Plan plan = graph.plan();
    const glm::ivec2 kept = size * 3 / 5;
    const glm::ivec2 low = glm::max(kept - plan.reach, 0) / plan.alignment * plan.alignment;
    if (!plan.global_passes.empty() || low == glm::ivec2{0}) {
        return 0;
    }
    inkpass::Frame tile = frame;
    const glm::vec2 zoom = glm::vec2{size} / glm::vec2{size - low};
    tile.projection =
        glm::translate(glm::scale(glm::mat4{1}, {zoom, 1}), {-glm::vec2{low} / glm::vec2{size}, 0}) *
        frame.projection;
    tile.region = {low.x, low.y, size.x - low.x, size.y - low.y};
    tile.canvas = {size, low};
    const Picture part = render(graph, tile).crop(kept - low, size - kept);
    const Picture wanted = whole.crop(kept, size - kept);
    double alike = 0;
    for (std::size_t i = 0; i < part.pixels.size(); ++i) {
        alike += glm::all(glm::lessThan(glm::abs(part.pixels[i] - wanted.pixels[i]), glm::vec4{2.5F / 255}))
                     ? 1
                     : 0;
    }
    return alike / static_cast<double>(part.pixels.size());
}

} // namespace test::light
