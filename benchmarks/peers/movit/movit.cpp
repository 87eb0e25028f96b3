#include "peers/effects/libraries.hpp"

#include <movit/blur_effect.h>
#include <movit/effect_chain.h>
#include <movit/flat_input.h>
#include <movit/init.h>
#include <movit/lift_gamma_gain_effect.h>
#include <movit/saturation_effect.h>
#include <movit/vignette_effect.h>
#include <movit/white_balance_effect.h>

#include <array>

namespace bench {
namespace {

void require_movit(bool succeeded) {
    if (!succeeded) {
        throw inkpass::Error{"Movit refused its settings"};
    }
}

/// The chain owns the effect.
template <class Effect>
movit::Effect& append(movit::EffectChain& chain) {
    return *chain.add_effect(std::make_unique<Effect>().release());
}

Peer movit_chain(const std::function<void(movit::EffectChain&)>& add_effects) {
    const Scene& scene = city();
    require_movit(movit::init_movit(INKPASS_MOVIT_SHADERS, movit::MOVIT_DEBUG_OFF));
    // RGB input lets Movit skip all work on alpha, as Inkpass does. It is uploaded once, before the timing.
    std::vector<unsigned char> pixels;
    for (const glm::u8vec4 pixel : read_picture(scene.frame.color)) {
        pixels.insert(pixels.end(), {pixel.r, pixel.g, pixel.b});
    }
    const movit::ImageFormat srgb{movit::COLORSPACE_sRGB, movit::GAMMA_sRGB};
    auto input = std::make_unique<movit::FlatInput>(srgb, movit::FORMAT_RGB, GL_UNSIGNED_BYTE, scene.size.x,
                                                    scene.size.y);
    input->set_pixel_data(pixels.data());

    const auto chain = std::make_shared<movit::EffectChain>(scene.size.x, scene.size.y);
    chain->add_input(input.release());
    add_effects(*chain);
    chain->add_output(srgb, movit::OUTPUT_ALPHA_FORMAT_PREMULTIPLIED);
    chain->set_output_origin(movit::OUTPUT_ORIGIN_TOP_LEFT); // the rows went in bottom first
    chain->finalize();
    const Work work = [chain, &scene] {
        chain->render_to_fbo(scene.target.framebuffer, scene.size.x, scene.size.y);
        glDepthMask(GL_TRUE); // Movit leaves it off, and the other benchmarks clear their depth
    };
    work();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    return {timer_of(work)};
}

} // namespace

Peer movit_grade(float saturation) {
    return movit_chain([saturation](movit::EffectChain& chain) {
        require_movit(append<movit::SaturationEffect>(chain).set_float("saturation", saturation));
        require_movit(append<movit::WhiteBalanceEffect>(chain).set_float("output_color_temperature", 5700));
        movit::Effect& grade = append<movit::LiftGammaGainEffect>(chain);
        require_movit(grade.set_vec3("lift", std::array{0.02F, 0.01F, 0.04F}.data()));
        require_movit(grade.set_vec3("gamma", std::array{1.1F, 1.05F, 0.95F}.data()));
        require_movit(grade.set_vec3("gain", std::array{1.05F, 1.0F, 0.95F}.data()));
        require_movit(append<movit::VignetteEffect>(chain).set_float("radius", 1.8F));
    });
}

Peer movit_blur(float sigma) {
    return movit_chain([sigma](movit::EffectChain& chain) {
        require_movit(append<movit::BlurEffect>(chain).set_float("radius", sigma));
    });
}

} // namespace bench
