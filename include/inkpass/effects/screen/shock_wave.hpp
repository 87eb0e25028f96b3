#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A ring that runs outward and magnifies what lies under it, like a lens. For a single wave, set `rate` to 0
/// and move `progress` from 0 to 1. At both ends the picture is as it was.
struct INKPASS_API ShockWave {
    glm::vec2 center{0.5F};
    bool in_world = false;
    glm::vec3 position{0.0F};
    float radius = 0.9F;
    float width = 0.25F;
    float strength = 0.8F;
    float progress = 0.35F;
    float rate = 0.8F;

    void declare(Declaration& effect) const {
        effect.describe("shock_wave", "screen", "Sends a ring of distortion across the picture.");
        effect.parameter("center", center, {-1, 2},
                         "Where the wave starts, from [0, 0] at the picture's bottom left to [1, 1] at its "
                         "top right.");
        effect.parameter("in_world", in_world,
                         "Starts the wave where the camera sees position, in place of center.");
        effect.parameter("position", position, {-1e9F, 1e9F}, Unit::world,
                         "The point of the scene at which the wave starts. Behind the camera it makes none.");
        effect.parameter("radius", radius, {0.01F, 4},
                         "How far the wave runs, as a share of the picture's height.");
        effect.parameter("width", width, {0.01F, 1},
                         "The width of the ring, as a share of the picture's height.");
        effect.parameter("strength", strength, {-1, 1},
                         "How strongly the ring magnifies. Below 0, it shrinks what lies under it.");
        effect.parameter("progress", progress, {0, 1}, "How much of its way the wave has gone at time 0.");
        effect.parameter("rate", rate, {0, 60},
                         "How many waves follow each other in a second. At 0, the wave stays at progress.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
