// What merging passes gains.
#include "harness/harness.hpp"

#include <inkpass/effects.hpp>

namespace {

void run_fusion() {
    using namespace inkpass;
    const auto compare_fusion = [](const std::string& topic, const Look& look) {
        const std::string name = "fusion/" + topic;
        bench::add_look(name + ", fused", look);
        bench::add_look(name + ", unfused", look, {.fusion = false});
        bench::add_ratio(topic + ", unfused / fused", name + ", unfused", name + ", fused");
    };
    // Fusion saves the draws and not the arithmetic, so it gains most where the effects do least.
    compare_fusion("eight light effects",
                   bench::look_of(Exposure{0.3F}, WhiteBalance{7500}, Saturation{1.2F}, Tint{}, Sepia{0.3F},
                                  BrightnessContrast{0.02F, 1.1F}, Invert{}, Vignette{}));
    compare_fusion("eight effects of a film grade",
                   bench::look_of(Exposure{0.3F}, WhiteBalance{7500}, Saturation{1.2F}, ToneMapping{},
                                  BrightnessContrast{0.02F, 1.1F}, BleachBypass{}, Vignette{}, Noise{}));
}

const bench::Suite fusion_suite{"Fusion", run_fusion};

} // namespace
