#pragma once

#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// A vec3: the structure tensor of a picture, averaged over blocks of 2 or 4 pixels a side. lib/flow.glsl
/// turns it into the direction in which edges run.
Image raw_structure_tensor(Recorder& recorder, Image picture, int block);

/// That of the effect's input, smoothed by `sigma` pixels of the frame, whichever the block.
Image structure_tensor(Recorder& recorder, float sigma, int block);

} // namespace inkpass::effects
