#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// The glow that a lens spreads around bright light. Put it before tone mapping.
struct INKPASS_API Bloom {
    enum class Combine { add, screen };

    float intensity = 0.3F;
    float threshold = 0.9F;
    float softness = 0.5F;
    float radius = 0.12F;
    Combine combine = Combine::add;

    void declare(Declaration& effect) const {
        effect.describe("bloom", "lens", "Spreads a glow around bright light.");
        effect.parameter("intensity", intensity, {0, 8},
                         "How bright the glow is, relative to the light that causes it.");
        effect.parameter("threshold", threshold, {0, 64},
                         "The luminance, in linear light, at which a pixel glows at half strength. Darker "
                         "pixels glow less.");
        effect.parameter("softness", softness, {0, 1},
                         "How gradually the glow fades in on either side of the threshold, as a share of "
                         "the threshold.");
        effect.parameter("radius", radius, {0.01F, 1},
                         "How far the glow spreads, as a share of the picture's height.");
        effect.choice("combine", combine, {"add", "screen"},
                      "How the glow joins the picture: add keeps light above white for tone mapping, "
                      "and screen stays within white.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
