#include <inkpass/effects/lens/guided_blur.hpp>

#include "effects/lens/defocus.hpp"

namespace inkpass {

Image GuidedBlur::record(Recorder& recorder) const {
    const bool by_depth = guide == Guide::depth;
    if (by_depth) {
        recorder.separate_glass(Recorder::GlassUse::each);
    }
    const Image circle =
        recorder.pass(Shader::builtin("effects/lens/guided_blur.glsl"), "circle")
            .read("depth", by_depth ? recorder.depth() : recorder.zeros(Format::r32f))
            .read("depths", by_depth ? recorder.steady_depth_range(range) : recorder.zeros(Format::rg32f))
            .read("painted", by_depth ? recorder.zeros(Format::rgba32f) : recorder.user_texture(texture))
            .output(Format::r16f);
    return effects::record_defocus(recorder, {.circle = circle, .max_radius = radius});
}

} // namespace inkpass
