#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Covers each pixel that has one of its eight neighbours on another object.
struct ObjectContour {
    enum class Side { greater, smaller, both };

    Side side = Side::greater;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("object_contour", "lines", "Draws the borders between objects, from their ids.");
        effect.choice("side", side, {"greater", "smaller", "both"},
                      "Which side of a border gets the line: the one with the greater id (inside an "
                      "object), the one with the smaller id (outside), or both.");
        effect.parameter("color", color, "The colour of the lines.");
    }

    Image record(Recorder& recorder) const {
        return recorder.pass(Shader::builtin("effects/lines/object_contour.glsl"))
            .read("id", recorder.object_id(), {.reach = recorder.pixel_scale(), .taps = 9})
            .space(Space::display)
            .covers()
            .bounds(Bounds::unit);
    }
};

} // namespace inkpass
