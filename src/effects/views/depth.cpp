#include <inkpass/effects/views/depth.hpp>

#include <algorithm>
#include <array>

namespace inkpass {

Image Depth::record(Recorder& recorder) const {
    std::array<glm::vec4, 16> stops{};
    std::ranges::transform(gradient, stops.begin(), [](const Color& c) {
        return glm::vec4{c.r, c.g, c.b, c.a};
    });
    return recorder.filter(Shader::builtin("effects/views/depth.glsl"))
        .read("depth", recorder.depth())
        .read("ends", recorder.steady_depth_range(range))
        .uniform("stops", stops)
        .uniform("count", static_cast<int>(gradient.size()))
        .space(Space::display)
        .bounds(Bounds::like_input)
        .branches();
}

} // namespace inkpass
