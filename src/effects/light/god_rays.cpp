#include <inkpass/effects/light/god_rays.hpp>

#include "effects/light/coarse_block.hpp"

#include <glm/geometric.hpp>

namespace inkpass {

Image GodRays::record(Recorder& recorder) const {
    constexpr int taps = 14; // in each of two passes, which together take the square of that
    const bool in_world = glm::length(direction) > 0;
    const int block = effects::block_for_rows(recorder, 256);
    const float cells = reach * static_cast<float>(recorder.canvas_size().y) / static_cast<float>(block);
    const auto coarse_pass = [&](std::string_view shader, std::string_view name) {
        return recorder.pass(Shader::builtin(shader), name)
            .uniform("sun", in_world ? glm::vec4{-glm::normalize(direction), 0} : glm::vec4{position, 0, 1})
            .constant("block", block)
            .downscale(block)
            .output(Format::rgba16f);
    };

    // Light comes through glass, so the depth is that of what lies behind it.
    const bool has_depth = recorder.has_depth() || in_world;
    const Image depth =
        has_depth ? recorder.geometry(Recorder::Surface::opaque).depth : recorder.zeros(Format::r32f);
    Image light = coarse_pass("effects/light/god_rays_shine.glsl", "shine")
                      .read("source", recorder.input(), {.reach = 0, .taps = block * block})
                      .read("depth", depth, {.reach = 0, .taps = block * block})
                      .branches();
    for (const float share : {1.0F / taps, 1.0F}) {
        light = coarse_pass("effects/light/god_rays_smear.glsl", "smear")
                    .read("light", light, {.reach = share * cells + 1, .bilinear = taps})
                    .constant("taps", taps)
                    .uniform("share", share);
    }
    return recorder.filter(Shader::builtin("effects/light/god_rays.glsl"))
        .read("shafts", light)
        .premultiplied(true);
}

} // namespace inkpass
