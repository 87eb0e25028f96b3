#include <inkpass/effects/light/city_lights.hpp>

#include "effects/kernels/gaussian.hpp"
#include "effects/light/coarse_block.hpp"

#include <array>

namespace inkpass {

Image CityLights::record(Recorder& recorder) const {
    // Buildings are counted in three neighbourhoods, which suit near and distant views. Each is a sigma, in
    // heights of the picture.
    constexpr glm::vec3 sigmas{0.12F, 0.035F, 0.009F};
    const auto height = static_cast<float>(recorder.canvas_size().y);
    const int block = effects::block_for_rows(recorder, 96);
    const int samples = std::min(block, 4); // along the side of a block
    const Recorder::Geometry nearest = recorder.geometry(Recorder::Surface::nearest);
    const Image paint = recorder.geometry(Recorder::Surface::opaque).color;
    const Image glass = recorder.has_glass() ? recorder.geometry(Recorder::Surface::glass).color
                                             : recorder.zeros(Format::rgba8);

    const Around sparse{.reach = 0, .taps = samples * samples};
    const Image survey = recorder.pass(Shader::builtin("effects/light/city_lights_survey.glsl"), "survey")
                             .read("paint", paint, sparse)
                             .read("depth", nearest.depth, sparse)
                             .read("normal", nearest.normal, sparse)
                             .constant("block", block)
                             .constant("samples", samples)
                             .downscale(block)
                             .output(Format::rgba32f);
    const auto around = [&](float sigma) {
        return effects::exact_blur(recorder, survey, {sigma * height, Format::rgba32f}, block);
    };
    const std::array means{around(sigmas[0]), around(sigmas[1]), around(sigmas[2])};
    const Image district =
        recorder.pass(Shader::builtin("effects/light/city_lights_district.glsl"), "district")
            .read("wide", means[0])
            .read("middling", means[1])
            .read("narrow", means[2])
            .uniform("sigmas", sigmas * height)
            .downscale(block)
            .output(Format::rgba32f);
    const bool has_grid =
        windows == Windows::grid || (windows == Windows::automatic && !recorder.has_glass());
    return recorder.filter(Shader::builtin("effects/light/city_lights.glsl"))
        .read("paint", paint)
        .read("glass", glass)
        .read("depth", nearest.depth)
        .read("normal", nearest.normal)
        .read("object", nearest.object_id)
        .read("district", district)
        .constant("has_grid", has_grid ? 1 : 0)
        .cost(60);
}

} // namespace inkpass
