#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Shafts of light in haze (Mitchell, "Volumetric Light Scattering as a Post-Process", 2007). The background
/// and whatever is bright shine, and all else casts shadows into the air. Put it before tone mapping.
struct INKPASS_API GodRays {
    glm::vec2 position{0.75F, 1.15F};
    glm::vec3 direction{0.0F};
    float intensity = 0.6F;
    Color color{1.0F, 0.9F, 0.72F};
    float reach = 0.8F;
    float threshold = 0.8F;
    float clouds = 0.8F;

    void declare(Declaration& effect) const {
        effect.describe("god_rays", "light", "Draws shafts of light that fan out from the sun.");
        effect.parameter("position", position, {-4, 5},
                         "Where the sun is in the picture, from 0 at the bottom left to 1 at the top right. "
                         "It counts only while direction is zero.");
        effect.parameter("direction", direction, {-16, 16},
                         "The direction in the world to which the sun shines, so that the shafts follow the "
                         "camera. It needs a frame with depth.");
        effect.parameter("intensity", intensity, {0, 8},
                         "How bright the shafts are, relative to the light that causes them.");
        effect.parameter("color", color, "The colour that the haze gives the light.");
        effect.parameter("reach", reach, {0.02F, 2},
                         "How long the shafts are, as a share of the picture's height. The sky shines half "
                         "as brightly at half that distance from the sun.");
        effect.parameter("threshold", threshold, {0, 64},
                         "The luminance, in linear light, at which a surface shines at half strength. The "
                         "background always shines, if the frame has depth.");
        effect.parameter("clouds", clouds, {0, 1},
                         "How much clouds break the light into beams, which show even where no sky does. At "
                         "0, only the scene shapes the shafts.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
