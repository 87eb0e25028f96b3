#include <inkpass/effects/lens/bokeh.hpp>

#include "effects/lens/defocus.hpp"
#include "effects/lens/thin_lens.hpp"

namespace inkpass {

void Bokeh::declare(Declaration& effect) const {
    effect.describe("bokeh", "lens",
                    "Blurs what is out of focus, and gives highlights the shape of the aperture.");
    effects::declare_thin_lens(*this, effect);
    effect.parameter("blades", blades, {0, effects::most_blades},
                     "The number of sides that the aperture has. With fewer than 3, it is round.");
    effect.parameter("rotation", rotation, {-180, 180}, Unit::degrees,
                     "How far the aperture is turned anticlockwise.");
    effect.parameter("highlights", highlights, {0, 0.95F},
                     "How much bright spots stand out of the blur. At 0, they are true to the light.");
}

Image Bokeh::record(Recorder& recorder) const {
    return effects::record_defocus(recorder, {.circle = effects::record_thin_lens(*this, recorder),
                                              .max_radius = max_radius,
                                              .has_near = true,
                                              .finest_radius = 16,
                                              .has_crisp_rims = true,
                                              .blades = blades,
                                              .rotation = rotation,
                                              .highlights = highlights});
}

} // namespace inkpass
