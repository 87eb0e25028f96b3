#include "effects/screen/glyphs.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass::effects {
namespace {

// A cell is 6 units wide and 10 high, with its origin in the middle.
constexpr glm::vec2 glyph_cell{6, 10};

using PenLine = std::vector<glm::vec2>;
using Glyph = std::vector<PenLine>;

PenLine pen_arc(glm::vec2 center, glm::vec2 radii, glm::vec2 degrees = {0, 360}) {
    constexpr int pieces = 20;
    PenLine line;
    for (int i = 0; i <= pieces; ++i) {
        const float angle = glm::radians(glm::mix(degrees.x, degrees.y, static_cast<float>(i) / pieces));
        line.push_back(center + radii * glm::vec2{std::cos(angle), std::sin(angle)});
    }
    return line;
}

PenLine pen_dot(float height) {
    return pen_arc({0, height}, {0.25F, 0.25F});
}

std::vector<Glyph> draw_glyphs() {
    return {
        {},                                                                            // the blank
        {pen_dot(-2.6F)},                                                              // .
        {pen_dot(-2), pen_dot(1.6F)},                                                  // :
        {{{-2, 0}, {2, 0}}},                                                           // -
        {{{-1.6F, -1.2F}, {1.6F, -1.2F}}, {{-1.6F, 1.2F}, {1.6F, 1.2F}}},              // =
        {{{-2.1F, 0}, {2.1F, 0}}, {{0, -2.7F}, {0, 2.7F}}},                            // +
        {{{0, -2.8F}, {0, 2.8F}}, {{-2, -1.6F}, {2, 1.6F}}, {{-2, 1.6F}, {2, -1.6F}}}, // *
        {{{-1.4F, -3}, {-0.6F, 3}},
         {{0.6F, -3}, {1.4F, 3}},
         {{-2, -1.1F}, {1.8F, -1.1F}},
         {{-1.8F, 1.1F}, {2, 1.1F}}}, // #
        {pen_arc({-1.1F, 2.4F}, {1.1F, 1.4F}),
         pen_arc({1.1F, -2.4F}, {1.1F, 1.4F}),
         {{-2.1F, -3.6F}, {2.1F, 3.6F}}}, // %
        {pen_arc({0, 0}, {2.3F, 3.9F}, {-20, 310}),
         pen_arc({0.1F, 0}, {0.95F, 1.6F}),
         {{1.05F, 1.6F}, {1.2F, -1.4F}, {2.15F, -1.35F}}}, // @
        {{{-3, 0}, {3, 0}}},
        {{{-2.6F, -4.3F}, {2.6F, 4.3F}}},
        {{{0, -4.5F}, {0, 4.5F}}},
        {{{2.6F, -4.3F}, {-2.6F, 4.3F}}},
    };
}

float distance_to_glyph(const Glyph& glyph, glm::vec2 point) {
    float nearest = glyph_cell.y;
    for (const PenLine& line : glyph) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const glm::vec2 along = line[i] - line[i - 1];
            const float share = glm::dot(point - line[i - 1], along) / glm::dot(along, along);
            nearest =
                std::min(nearest, glm::distance(point, line[i - 1] + along * std::clamp(share, 0.0F, 1.0F)));
        }
    }
    return nearest;
}

Table measure_glyphs() {
    // Texel centres lie on a cell's borders and on its axes, where most lines run.
    constexpr int texels_per_unit = 6;
    const glm::ivec2 side = glm::ivec2{glyph_cell} * texels_per_unit + 1;
    const std::vector<Glyph> glyphs = draw_glyphs();
    std::vector<float> distances;
    for (int y = 0; y < side.y; ++y) {
        for (const Glyph& glyph : glyphs) {
            for (int x = 0; x < side.x; ++x) {
                const glm::vec2 point = glm::vec2{x, y} / float{texels_per_unit} - glyph_cell / 2.0F;
                distances.push_back(distance_to_glyph(glyph, point) / glyph_cell.y);
            }
        }
    }
    return {{side.x * std::ssize(glyphs), side.y, 1}, Format::r16f, std::move(distances)};
}

} // namespace

const Table& glyph_distances() {
    static const Table table = measure_glyphs();
    return table;
}

} // namespace inkpass::effects
