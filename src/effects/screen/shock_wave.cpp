#include <inkpass/effects/screen/shock_wave.hpp>

#include "effects/screen/steady_reach.hpp"

namespace inkpass {

Image ShockWave::record(Recorder& recorder) const {
    constexpr float highest_bend = 0.287F; // of u (1 - u²)², between -1 and 1
    const float half_width = width * static_cast<float>(recorder.canvas_size().y) / 2;
    return recorder.pass(Shader::builtin("effects/screen/shock_wave.glsl"))
        .read("source", recorder.input(),
              {.reach = effects::steady_reach(highest_bend * half_width), .bilinear = 1})
        .uniform("half_width", half_width)
        .space(Space::display)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
