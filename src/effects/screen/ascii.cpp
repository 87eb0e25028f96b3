#include <inkpass/effects/screen/ascii.hpp>

#include "effects/screen/glyphs.hpp"

#include <glm/common.hpp>

namespace inkpass {

Image Ascii::record(Recorder& recorder) const {
    constexpr glm::vec2 proportions{0.6F, 1};
    const glm::vec2 cell = glm::max(glm::round(proportions * size * recorder.pixel_scale()), 1.0F);
    const glm::ivec2 side{cell};
    // A tile may begin and end within a cell.
    const Image cells = recorder.pass(Shader::builtin("effects/screen/ascii_cells.glsl"), "cells")
                            .read("source", recorder.input(), {.reach = cell.y, .taps = side.x * side.y})
                            .uniform("cell", cell)
                            .size((recorder.size() + side - 2) / side + 1)
                            .space(Space::display)
                            .amplifies()
                            .branches()
                            .output(Format::rgba8);
    return recorder.filter(Shader::builtin("effects/screen/ascii.glsl"))
        .read("cells", cells, {.reach = 0, .taps = 1})
        .table("glyphs", effects::glyph_distances(), {.bilinear = true})
        .uniform("cell", cell)
        .space(Space::display)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
