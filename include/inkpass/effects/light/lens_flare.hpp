#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Light that bounces between the glasses of a lens: tinted images of the aperture, on the line from each
/// bright light through the picture's centre, and a halo. Put it before tone mapping.
struct INKPASS_API LensFlare {
    float intensity = 0.5F;
    float threshold = 0.9F;
    int ghosts = 5;
    float size = 0.04F;
    float halo = 0.5F;
    float dispersion = 0.02F;

    void declare(Declaration& effect) const {
        effect.describe("lens_flare", "light",
                        "Adds the ghosts and the halo that bright lights make in a lens.");
        effect.parameter("intensity", intensity, {0, 16}, "How bright the flare is.");
        effect.parameter("threshold", threshold, {0, 64},
                         "The luminance, in linear light, at which a pixel flares at half strength.");
        effect.parameter("ghosts", ghosts, {0, 8}, "The number of images that each light has.");
        effect.parameter("size", size, {0.01F, 0.1F},
                         "The radius of the first ghost, as a share of the picture's height. The others are "
                         "smaller or larger.");
        effect.parameter("halo", halo, {0, 4},
                         "How bright the arc is that a light near the centre throws toward the edge.");
        effect.parameter("dispersion", dispersion, {0, 0.2F},
                         "How much farther from the centre red lands than green, and green than blue, as a "
                         "share of that distance.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
