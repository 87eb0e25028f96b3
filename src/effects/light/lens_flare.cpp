#include <inkpass/effects/light/lens_flare.hpp>

#include "effects/light/coarse_block.hpp"

#include <inkpass/filters.hpp>

#include <array>

namespace inkpass {

Image LensFlare::record(Recorder& recorder) const {
    // Each ghost's tint, and the factor by which it scales the picture about its centre.
    static constexpr std::array<glm::vec4, 8> ghost_table{{{1.0F, 0.7F, 0.35F, -1.0F},
                                                           {0.3F, 0.9F, 0.6F, -0.45F},
                                                           {0.3F, 0.45F, 0.9F, -1.6F},
                                                           {0.9F, 0.4F, 0.7F, 0.4F},
                                                           {0.5F, 0.8F, 1.0F, -0.2F},
                                                           {0.6F, 0.35F, 0.8F, -0.7F},
                                                           {0.8F, 0.7F, 0.3F, 0.65F},
                                                           {0.25F, 0.5F, 0.35F, -2.3F}}};
    constexpr int rings = 4; // of taps around the aperture's centre
    const int block = effects::block_for_rows(recorder, 200);
    const float radius = size * static_cast<float>(recorder.canvas_size().y);

    // The glow is just wide enough to close the gaps between the aperture's taps.
    const Image bright = filters::glow(recorder, recorder.input(), {threshold, 0.5F, 1.4F * size / rings, 1});
    const Image aperture =
        recorder.pass(Shader::builtin("effects/light/lens_flare_aperture.glsl"), "aperture")
            .read("bright", bright,
                  {.reach = radius / static_cast<float>(block) + 1, .bilinear = 3 * rings * (rings + 1) + 1})
            .constant("rings", rings)
            .uniform("spacing", radius / rings)
            .downscale(block)
            .output(Format::rgb16f);
    const Image flare = recorder.pass(Shader::builtin("effects/light/lens_flare_ghosts.glsl"), "ghosts")
                            .read("aperture", aperture, {.reach = Around::anywhere, .bilinear = 18})
                            .uniform("ghost_table", ghost_table)
                            .downscale(block)
                            .output(Format::rgb16f);
    return recorder.filter(Shader::builtin("effects/light/lens_flare.glsl"))
        .read("flare", flare)
        .premultiplied(true);
}

} // namespace inkpass
