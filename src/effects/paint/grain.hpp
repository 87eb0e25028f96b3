#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// Gives the pass the sampler `grains`, for effects/paint/grain.glsl: a tile of four smooth random fields.
Pass with_grain(Pass pass);

/// Gives it the sampler `solid_grains`: a block of the same in three dimensions.
Pass with_solid_grain(Pass pass);

} // namespace inkpass::effects
