#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Ink lines from the picture alone, which swell and taper with its contrast: the extended difference of
/// Gaussians (Winnemöller, Kyprianidis and Olsen 2012). It covers only its lines.
struct INKPASS_API Xdog {
    float sigma = 0.9F;
    float strength = 20.0F;
    float threshold = 0.15F;
    float softness = 0.3F;
    float flow = 3.0F;
    float shape = 0.0F;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("xdog", "edges", "Draws ink lines from a photograph.");
        effect.parameter("sigma", sigma, {0.3F, 16}, Unit::pixels,
                         "The size of the detail that is drawn, and so the width of the lines.");
        effect.parameter("strength", strength, {0, 100},
                         "How much edges count compared with tone. Higher values draw fainter edges too.");
        effect.parameter("threshold", threshold, {-1, 1}, "Areas darker than this are filled with ink.");
        effect.parameter("softness", softness, {0.01F, 2},
                         "How gradually the ink fades in at the threshold.");
        effect.parameter(
            "flow", flow, {0, 16}, Unit::pixels,
            "How far lines are smoothed along their direction, which joins specks into strokes.");
        effect.parameter("shape", shape, {0, 1},
                         "How strongly the scene's creases and silhouettes are drawn as well. It needs a "
                         "frame with depth.");
        effect.parameter("color", color, "The colour of the ink.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
