#include <inkpass/effects/shape/ambient_edges.hpp>

#include "effects/edges/shape_edges.hpp"
#include "effects/kernels/gaussian.hpp"

namespace inkpass {

Image AmbientEdges::record(Recorder& recorder) const {
    constexpr float root_of_two_pi = 2.5066283F;
    const float sigma = 0.5F * radius * recorder.pixel_scale();
    recorder.separate_glass(Recorder::GlassUse::behind);
    const Image edges = effects::shape_edges(recorder);
    return recorder.filter(Shader::builtin("effects/shape/ambient_edges.glsl"))
        .read("spread", effects::fast_blur(recorder, edges, {sigma, Format::r32f}))
        .read("depth", recorder.depth())
        .uniform("dilution", root_of_two_pi * sigma)
        .space(Space::display)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
