#include <inkpass/effects/paint/anisotropic_kuwahara.hpp>

#include "effects/edges/flow.hpp"
#include "effects/paint/sectors.hpp"

namespace inkpass {

Image AnisotropicKuwahara::record(Recorder& recorder) const {
    const int block = half_resolution ? 2 : 1;
    const Image tensor = effects::structure_tensor(recorder, smoothing * recorder.pixel_scale(), 2 * block);
    Pass blended = effects::blend_sectors(recorder, tensor, radius, stretch, block);
    if (!half_resolution) {
        return blended;
    }
    return recorder.filter(Shader::builtin("effects/paint/kuwahara_enlarge.glsl"), "enlarge")
        .read("blended", blended.output(recorder.opaque() ? Format::rgba8 : Format::picture), {.taps = 4})
        .space(Space::display)
        .bounds(Bounds::unit)
        .branches();
}

} // namespace inkpass
