#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A picture tube. Its scan lines and stripes move light about and keep its sum, but for what the target
/// clips. Around the tube the picture is black, or clear if the frame has alpha. Depth, normals and ids do
/// not bulge with it, so put it after the effects that read them.
struct INKPASS_API Crt {
    float spacing = 4.0F;
    float scanlines = 0.7F;
    float stripes = 0.25F;
    float bulge = 0.04F;
    float corners = 0.04F;
    float vignette = 0.4F;

    void declare(Declaration& effect) const {
        effect.describe("crt", "screen", "Shows the picture on the tube of an old monitor.");
        effect.parameter("spacing", spacing, {2, 64}, Unit::pixels,
                         "The distance from one scan line to the next.");
        effect.parameter("scanlines", scanlines, {0, 1},
                         "How dark the gaps between scan lines are. Bright lines swell and narrow them.");
        effect.parameter("stripes", stripes, {0, 1},
                         "How strongly the upright stripes of red, green and blue phosphor show.");
        effect.parameter("bulge", bulge, {0, 0.3F},
                         "How much the tube curves: the share by which the picture's corners move in.");
        effect.parameter("corners", corners, {0, 0.5F},
                         "The radius of the tube's corners, as a share of the picture's shorter side.");
        effect.parameter("vignette", vignette, {0, 1}, "How much of their light the corners lose.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
