#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Covers a pixel by first_order * g + second_order * |l| - threshold, where g and l are the first and second
/// differences of depth. Depth is first mapped to 0..1 over all that is in view, and then curved to
/// 1 - (1 - depth) ^ near_bias, which gives near things more of the range.
struct DepthContour {
    float first_order = 10.0F;
    float second_order = 30.0F;
    float near_bias = 2.0F;
    float threshold = 0.1F;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("depth_contour", "lines", "Draws steps and bends in depth, near ones more strongly.");
        effect.parameter("first_order", first_order, {0, 1000},
                         "How strongly steps in depth are drawn. It weights the slope, which a Sobel "
                         "filter finds.");
        effect.parameter("second_order", second_order, {0, 1000},
                         "How strongly bends in depth are drawn. It weights the Laplacian, which ignores "
                         "even slopes.");
        effect.parameter("near_bias", near_bias, {1, 16},
                         "How much more strongly near things are drawn than far ones. At 1, all are drawn "
                         "alike.");
        effect.parameter("threshold", threshold, {0, 10},
                         "The amount that is subtracted from every line's strength, so that slanted faces "
                         "stay clean.");
        effect.parameter("color", color, "The colour of the lines.");
    }

    Image record(Recorder& recorder) const {
        return recorder.pass(Shader::builtin("effects/lines/depth_contour.glsl"))
            .read("depth", recorder.depth(), {.reach = recorder.pixel_scale(), .taps = 9})
            .read("range", recorder.depth_range())
            .space(Space::display)
            .covers()
            .bounds(Bounds::unit)
            .branches()
            .cost(12);
    }
};

} // namespace inkpass
