// The tiles that find each region's fastest motion are those of McGuire, Hennessy, Bukowski and Osman,
// "A Reconstruction Filter for Plausible Motion Blur", 2012.
#include <inkpass/effects/time/motion_blur.hpp>

#include <cmath>

namespace inkpass {

Image MotionBlur::record(Recorder& recorder) const {
    const int tile = recorder.canvas_size().y > 1440 ? 32 : 16;
    const float radius = 0.5F * longest * static_cast<float>(recorder.canvas_size().y);
    const float tiles_reached = std::ceil(radius / static_cast<float>(tile));
    const Image depth = recorder.has_depth() ? recorder.depth() : recorder.zeros(Format::r32f);
    const Image streaks = recorder.pass(Shader::builtin("effects/time/motion_blur_streak.glsl"), "streaks")
                              .read("motion", recorder.motion())
                              .read("depth", depth)
                              .constant("has_depth", recorder.has_depth() ? 1 : 0)
                              .output(Format::rg16f);
    const Image fastest = recorder.pass(Shader::builtin("effects/time/motion_blur_tiles.glsl"), "tiles")
                              .read("streak", streaks, {.reach = 0, .taps = tile * tile})
                              .constant("tile", tile)
                              .downscale(tile)
                              .output(Format::rg16f);
    const Image reaching = recorder.pass(Shader::builtin("effects/time/motion_blur_reach.glsl"), "reach")
                               .read("fastest", fastest, {.reach = tiles_reached, .taps = 25})
                               .uniform("tiles", static_cast<int>(tiles_reached))
                               .downscale(tile)
                               .output(Format::rg16f);
    return recorder.pass(Shader::builtin("effects/time/motion_blur.glsl"))
        .read("source", recorder.input(), {.reach = radius + 1, .taps = 16})
        .read("streak", streaks, {.reach = radius, .taps = 48})
        .read("depth", depth, {.reach = radius, .taps = 32})
        .read("fastest", reaching, {.reach = 0, .taps = 1})
        .constant("tile", tile)
        .branches()
        .bounds(Bounds::like_input);
}

} // namespace inkpass
