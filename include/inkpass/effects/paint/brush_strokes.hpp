#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Repaints the picture in dabs that follow its edges, each in the colour under its middle, with the ridges
/// of the bristles. A dab stops where the picture differs from it, so shapes stay clear.
struct INKPASS_API BrushStrokes {
    float size = 14.0F;
    float detail = 0.5F;
    float variation = 0.4F;
    float relief = 0.4F;
    bool on_surfaces = false;

    void declare(Declaration& effect) const {
        effect.describe("brush_strokes", "paint", "Repaints the picture in dabs of thick paint.");
        effect.parameter("size", size, {3, 128}, Unit::pixels,
                         "The distance between dabs. Each dab is more than twice as long as this.");
        effect.parameter("detail", detail, {0, 1},
                         "How readily a dab stops at an edge in the picture. Higher values keep more "
                         "detail.");
        effect.parameter("variation", variation, {0, 1}, "How much dabs differ in colour.");
        effect.parameter("relief", relief, {0, 1}, "How much light and shade the paint casts.");
        effect.parameter("on_surfaces", on_surfaces,
                         "Whether the dabs move with the surfaces, if the frame has depth. Otherwise they "
                         "stay in place on the screen.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
