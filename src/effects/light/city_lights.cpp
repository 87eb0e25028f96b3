#include <inkpass/effects/light/city_lights.hpp>

#include "effects/light/coarse_block.hpp"

#include <array>
#include <cmath>

namespace inkpass {

Image CityLights::record(Recorder& recorder) const {
    // Buildings are counted in three neighbourhoods, which suit near and distant views. Each is a sigma, in
    // heights of the picture.
    constexpr glm::vec3 sigmas{0.12F, 0.035F, 0.009F};
    const auto height = static_cast<float>(recorder.canvas_size().y);
    const int block = effects::block_for_rows(recorder, 48);
    const int samples = std::min(block, 8); // along the side of a block
    const Recorder::Geometry nearest = recorder.geometry(Recorder::Surface::nearest);
    const Recorder::Geometry opaque = recorder.geometry(Recorder::Surface::opaque);
    const Image glass = recorder.has_glass() ? recorder.geometry(Recorder::Surface::glass).color
                                             : recorder.zeros(Format::rgba8);

    const Around sparse{.reach = 0, .taps = samples * samples};
    const Image survey = recorder.pass(Shader::builtin("effects/light/city_lights_survey.glsl"), "survey")
                             .read("paint", opaque.color, sparse)
                             .read("depth", opaque.depth, sparse)
                             .read("normal", opaque.normal, sparse)
                             .constant("block", block)
                             .constant("samples", samples)
                             .downscale(block)
                             .output(Format::rgba32f);
    const auto around = [&](float share) {
        const float sigma = share * height / static_cast<float>(block);
        const float radius = std::ceil(3 * sigma);
        Image blurred = survey;
        for (const int upward : {0, 1}) {
            blurred = recorder.pass(Shader::builtin("effects/light/city_lights_blur.glsl"), "blur")
                          .read("survey", blurred, {.reach = radius, .taps = 32})
                          .uniform("upward", upward)
                          .uniform("sigma", sigma)
                          .uniform("radius", static_cast<int>(radius))
                          .downscale(block)
                          .output(Format::rgba32f);
        }
        return blurred;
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
        .read("paint", opaque.color)
        .read("glass", glass)
        .read("depth", nearest.depth)
        .read("normal", nearest.normal)
        .read("object", nearest.object_id)
        .read("district", district)
        .constant("has_grid", has_grid ? 1 : 0)
        .uniform("nearest_lamps", 4)
        .cost(60);
}

} // namespace inkpass
