#include <inkpass/effects/shape/curvature.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass {

Image Curvature::record(Recorder& recorder) const {
    constexpr int most_rings = 6;
    const float reach = std::ceil(radius * recorder.pixel_scale());
    const int rings = std::clamp(static_cast<int>(reach), 1, most_rings);
    const Around around{.reach = reach, .taps = 4 * rings + 1};
    recorder.separate_glass(Recorder::GlassUse::behind);
    const Image depth = recorder.depth();
    const Image normal = recorder.normal();
    return recorder.filter(Shader::builtin("effects/shape/curvature.glsl"))
        .read("depth", depth, around)
        .read("normal", normal, around)
        .constant("rings", rings)
        .space(Space::display)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
