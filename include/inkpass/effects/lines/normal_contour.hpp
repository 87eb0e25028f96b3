#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Covers a pixel by strength * N - threshold, where N sums the squared differences between its normal and
/// those of its four neighbours.
struct NormalContour {
    float strength = 2.0F;
    float threshold = 0.1F;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("normal_contour", "lines", "Draws creases, where the normals change.");
        effect.parameter("strength", strength, {0, 100}, "How strongly a change in the normals is drawn.");
        effect.parameter("threshold", threshold, {0, 10},
                         "The amount that is subtracted from every line's strength, so that gentle curves "
                         "stay clean.");
        effect.parameter("color", color, "The colour of the lines.");
    }

    Image record(Recorder& recorder) const {
        return recorder.pass(Shader::builtin("effects/lines/normal_contour.glsl"))
            .read("normal", recorder.normal(), {.reach = recorder.pixel_scale(), .taps = 5})
            .space(Space::display)
            .covers()
            .bounds(Bounds::unit)
            .branches();
    }
};

} // namespace inkpass
