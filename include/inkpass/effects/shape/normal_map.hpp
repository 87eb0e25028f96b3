#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A tangent-space normal map for which the picture's luma is the height.
struct NormalMap {
    float strength = 8.0F;
    bool green_down = false;

    void declare(Declaration& effect) const {
        effect.describe("normal_map", "shape",
                        "Turns the picture into a normal map, taking its brightness as height.");
        effect.parameter("strength", strength, {-64, 64}, Unit::pixels,
                         "How high white stands above black. A negative value makes white the lowest.");
        effect.parameter("green_down", green_down, "Makes green point down, as Direct3D tools expect.");
    }

    Image record(Recorder& recorder) const {
        const Image height = recorder.luma(recorder.input());
        return recorder.filter(Shader::builtin("effects/shape/normal_map.glsl"))
            .read("height", height, {.taps = 8})
            .space(Space::display)
            .bounds(Bounds::unit)
            .amplifies()
            .branches();
    }
};

} // namespace inkpass
