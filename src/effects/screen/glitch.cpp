#include <inkpass/effects/screen/glitch.hpp>

#include "effects/screen/steady_reach.hpp"

namespace inkpass {

Image Glitch::record(Recorder& recorder) const {
    const float reach = (shift + 2 * split) * recorder.pixel_scale() + 1;
    return recorder.pass(Shader::builtin("effects/screen/glitch.glsl"))
        .read("source", recorder.input(), {.reach = effects::steady_reach(reach), .taps = 3})
        .space(Space::display)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
