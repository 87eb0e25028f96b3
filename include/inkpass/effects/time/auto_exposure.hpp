#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Exposes as an eye or a camera adapts, and at once after a cut. Put it before bloom and tone mapping.
struct AutoExposure {
    float key = 0.18F;
    float half_life = 0.4F;
    float most_stops = 8.0F;
    float center_weight = 0.5F;

    void declare(Declaration& effect) const {
        effect.describe("auto_exposure", "time", "Adapts the exposure to the light in view.");
        effect.parameter("key", key, {0.01F, 1},
                         "The luminance, in linear light, to which the picture's geometric mean is brought. "
                         "Middle grey is 0.18.");
        effect.parameter("half_life", half_life, {0, 10}, Unit::seconds,
                         "How long the exposure takes to go half the way.");
        effect.parameter("most_stops", most_stops, {0, 16}, Unit::stops,
                         "How far it may brighten or darken the picture.");
        effect.parameter("center_weight", center_weight, {0, 1},
                         "How much less the corners count than the middle. At 1 they do not count.");
    }

    Image record(Recorder& recorder) const {
        constexpr int cells = 32;
        constexpr int samples = 8;
        const Image metered =
            recorder.pass(Shader::builtin("effects/time/auto_exposure_meter.glsl"), "meter")
                .read("source", recorder.input(), {.reach = Around::anywhere, .taps = samples * samples})
                .constant("samples", samples)
                .premultiplied(false)
                .amplifies()
                .size({cells, cells})
                .output(Format::rg32f);
        Pass stops = recorder.pass(Shader::builtin("effects/time/auto_exposure_adapt.glsl"), "adapt");
        stops.read("metered", metered, {.reach = Around::anywhere, .taps = cells * cells})
            .read("last", recorder.previous(stops))
            .size({1, 1})
            .output(Format::r32f);
        return recorder.filter(Shader::builtin("effects/time/auto_exposure.glsl"))
            .read("stops", stops, {.reach = Around::anywhere, .taps = 1})
            .amplifies();
    }
};

} // namespace inkpass
