#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Darkens toward the corners. Animate `strength` up to 2 for a fade to black.
struct Vignette {
    float strength = 0.3F;
    float radius = 0.25F;
    glm::vec2 center{0.5F};

    void declare(Declaration& effect) const {
        effect.describe("vignette", "lens", "Darkens the corners, or fades the picture to black.");
        effect.parameter("strength", strength, {0, 2},
                         "How dark the corners become. At 1 they are black, and from there to 2 the whole "
                         "picture fades out.");
        effect.parameter("radius", radius, {0, 0.99F},
                         "How far out the darkening starts, where 0 is the centre and 1 is a corner.");
        effect.parameter("center", center, {0, 1},
                         "The middle of the bright area, from 0,0 at the bottom left of the picture to 1,1 "
                         "at the top right.");
    }

    Image record(Recorder& recorder) const {
        return recorder.filter(Shader::builtin("effects/lens/vignette.glsl"))
            .space(Space::display)
            .bounds(Bounds::like_input)
            .cost(1);
    }
};

} // namespace inkpass
