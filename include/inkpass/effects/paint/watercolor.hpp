#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Washes of pigment that gather at their edges, settle into the paper and run where it is wet (Bousseau et
/// al. 2006). A Kuwahara filter before it gives a photograph broad washes, and `Paper` after it a sheet.
struct INKPASS_API Watercolor {
    float edge_darkening = 0.5F;
    float grain = 0.4F;
    float turbulence = 0.5F;
    float bleed = 6.0F;
    float wobble = 1.2F;
    float dilution = 0.3F;
    bool on_surfaces = false;

    void declare(Declaration& effect) const {
        effect.describe("watercolor", "paint", "Paints the picture in washes of pigment.");
        effect.parameter("edge_darkening", edge_darkening, {0, 1},
                         "How much pigment gathers along the edge of a wash.");
        effect.parameter("grain", grain, {0, 1}, "How much the pigment settles into specks.");
        effect.parameter("turbulence", turbulence, {0, 1}, "How unevenly the pigment dries within a wash.");
        effect.parameter("bleed", bleed, {0, 64}, Unit::pixels,
                         "How far colours run into each other in the wet patches.");
        effect.parameter("wobble", wobble, {0, 16}, Unit::pixels,
                         "How far edges stray from their true place, as if painted by hand.");
        effect.parameter("dilution", dilution, {0, 1},
                         "How much water thins the paint. Light tones turn to bare paper first.");
        effect.parameter("on_surfaces", on_surfaces,
                         "Whether pools and ripples move with the surfaces, if the frame has depth. "
                         "Otherwise they stay in place on the screen.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
