#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Haze that thickens with distance, and with `height` lies low over the ground. It mixes in linear light.
struct Fog {
    enum class Up { y, z };

    Color color{0.85F, 0.89F, 0.94F};
    float density = 0.7F;
    glm::vec2 range{0.0F};
    float height = 0.0F;
    float ground = 0.0F;
    Up up = Up::y;
    float sky = 1.0F;

    void declare(Declaration& effect) const {
        effect.describe("fog", "shape", "Fades distant surfaces into haze.");
        effect.parameter("color", color,
                         "The colour of the haze. Its alpha limits how much the haze can hide.");
        effect.parameter("density", density, {0, 20},
                         "How thick the haze is. At 1, the far end of the range keeps 37% of its own "
                         "colour, and at 3 it keeps 5%.");
        effect.parameter("range", range, {-1e9F, 1e9F}, Unit::world,
                         "The depth at which the haze starts, and the far depth at which density is "
                         "measured. If the two are equal, the nearest and farthest depths in view are "
                         "used.");
        effect.parameter("height", height, {0, 1e9F}, Unit::world,
                         "The height above the ground at which the haze has thinned to 37%. At 0, it is "
                         "equally thick at every height.");
        effect.parameter("ground", ground, {-1e9F, 1e9F}, Unit::world,
                         "The level of the ground, from which height is measured.");
        effect.choice("up", up, {"y", "z"}, "The axis of the world that points up.");
        effect.parameter("sky", sky, {0, 1}, "How much the haze hides the background.");
    }

    Image record(Recorder& recorder) const {
        recorder.separate_glass(Recorder::GlassUse::each);
        return recorder.filter(Shader::builtin("effects/shape/fog.glsl"))
            .read("depth", recorder.depth())
            .read("ends", recorder.steady_depth_range(range))
            .constant("is_layered", height > 0 ? 1 : 0)
            .bounds(Bounds::like_input)
            .cost(4);
    }
};

} // namespace inkpass
