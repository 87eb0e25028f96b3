#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Radial distortion: a pixel at r from the centre shows what lies at r (1 + amount r²), a corner being at 1.
/// Depth, normals and ids do not bend with it, so put it after the effects that read them.
struct INKPASS_API LensDistortion {
    float amount = 0.15F;
    bool fit = true;

    void declare(Declaration& effect) const {
        effect.describe("lens_distortion", "lens", "Bends straight lines, as a wide or a long lens does.");
        effect.parameter("amount", amount, {-0.3F, 1},
                         "How much lines bend. Above 0 they bulge outward like a barrel, and below 0 they "
                         "curve inward.");
        effect.parameter("fit", fit, "Scales the result so that the picture just fills it.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
