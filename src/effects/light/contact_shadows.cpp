#include <inkpass/effects/light/contact_shadows.hpp>

#include "io/fail.hpp"

#include <glm/geometric.hpp>

namespace inkpass {

void ContactShadows::check() const {
    if (!(glm::length(direction) > 0)) {
        fail("direction is zero, but must say where the sun shines to");
    }
}

Image ContactShadows::record(Recorder& recorder) const {
    recorder.separate_glass(Recorder::GlassUse::behind);
    const Image depth = recorder.depth();
    const Image normal = recorder.normal();
    return recorder.filter(Shader::builtin("effects/light/contact_shadows.glsl"))
        .read("depth", depth, {.reach = reach * recorder.pixel_scale() + 1, .taps = 24})
        .read("normal", normal)
        .uniform("to_sun", -glm::normalize(direction))
        .bounds(Bounds::like_input);
}

} // namespace inkpass
