#include <inkpass/effects/screen/crt.hpp>

#include "effects/screen/steady_reach.hpp"

#include <algorithm>

namespace inkpass {

Image Crt::record(Recorder& recorder) const {
    const glm::vec2 half = glm::vec2{recorder.canvas_size()} / 2.0F;
    const float reach = bulge * std::max(half.x, half.y) + 1.25F * spacing * recorder.pixel_scale();
    // A pass of its own mends bad pixels before they are interpolated.
    const Image light =
        recorder.filter(Shader::builtin("graph/copy.glsl"), "light").premultiplied(true).cost(0);
    return recorder.pass(Shader::builtin("effects/screen/crt.glsl"))
        .read("source", light, {.reach = effects::steady_reach(reach), .bilinear = 4});
}

} // namespace inkpass
