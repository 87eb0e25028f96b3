#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Dust and smudges on the lens, which show where a wide bloom lights them. Put it before tone mapping.
struct INKPASS_API LensDirt {
    float intensity = 1.5F;
    float threshold = 0.9F;
    float radius = 0.4F;
    File<Table> texture{};

    void declare(Declaration& effect) const {
        effect.describe("lens_dirt", "lens",
                        "Adds dust and smudges on the lens, which bright light makes visible.");
        effect.parameter("intensity", intensity, {0, 16}, "How brightly the dirt shines.");
        effect.parameter("threshold", threshold, {0, 64},
                         "The luminance, in linear light, at which a pixel lights the dirt at half "
                         "strength.");
        effect.parameter("radius", radius, {0.01F, 1},
                         "How far from a light the dirt shows, as a share of the picture's height.");
        effect.parameter("texture", texture,
                         "A PNG or JPEG of bright dirt on black, which is scaled to cover the picture. "
                         "Without one, the dirt is generated.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
