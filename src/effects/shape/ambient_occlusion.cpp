#include <inkpass/effects/shape/ambient_occlusion.hpp>

namespace inkpass {

Image AmbientOcclusion::record(Recorder& recorder) const {
    constexpr float farthest_search = 256; // logical pixels
    constexpr int taps_per_direction = 8;
    const int block = half_resolution ? 2 : 1;
    const float most_pixels = (radius > 0 ? farthest_search : screen_radius) * recorder.pixel_scale();
    const auto coarse_pass = [&](std::string_view shader, std::string_view name, Format format) {
        return recorder.pass(Shader::builtin(shader), name)
            .constant("block", block)
            .downscale(block)
            .output(format);
    };

    recorder.separate_glass(Recorder::GlassUse::behind);
    const Image depth = recorder.depth();
    const Image depths = coarse_pass("effects/shape/ambient_occlusion_depth.glsl", "depth", Format::r32f)
                             .read("depth", depth, {.reach = 0, .taps = 1});
    const int rebuilt = recorder.has_normal() ? 0 : 1;
    const Image normals =
        coarse_pass("effects/shape/ambient_occlusion_normal.glsl", "normals", Format::rgb32f)
            .read("normal", recorder.has_normal() ? recorder.normal() : recorder.zeros(Format::rgb16f),
                  {.reach = 0, .taps = 1});
    const Image faces = coarse_pass("effects/shape/ambient_occlusion_face.glsl", "faces", Format::r32ui)
                            .read("shaded", normals)
                            .read("depth", recorder.has_normal() ? depths : depth, {.reach = 8, .taps = 9})
                            .constant("normals_are_rebuilt", rebuilt);
    const Image noisy = coarse_pass("effects/shape/ambient_occlusion_search.glsl", "search", Format::r32ui)
                            .read("depths", depths,
                                  {.reach = most_pixels / static_cast<float>(block) + 2,
                                   .taps = taps_per_direction * quality})
                            .read("shaded", normals)
                            .read("face_bits", faces)
                            .constant("normals_are_rebuilt", rebuilt)
                            .constant("directions", quality)
                            .uniform("most_pixels", most_pixels)
                            .branches();
    const Image smooth = coarse_pass("effects/shape/ambient_occlusion_denoise.glsl", "denoise", Format::r32ui)
                             .read("samples", noisy, {.reach = 2, .taps = 25})
                             .read("depth", depths)
                             .read("face_bits", faces);
    return recorder.filter(Shader::builtin("effects/shape/ambient_occlusion.glsl"))
        .read("samples", smooth, {.taps = block * block})
        .read("depth", depth)
        .constant("block", block)
        .bounds(Bounds::like_input);
}

} // namespace inkpass
