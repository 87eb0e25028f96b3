// Glass lies in the picture from the start, so that every effect can ignore it. These take it out and put it
// back, for the effects that ask.
#pragma once

#include "graph/record/layer_recorder.hpp"

namespace inkpass::graph {

/// The picture with premultiplied glass over it.
Pass with_glass(LayerRecorder& recorder, Image behind, Image glass);

/// The picture as it would be had the frame no glass.
Image without_glass(LayerRecorder& recorder, Image picture);

/// The glass that turns `behind` into `whole`, after whatever the layers have done to both.
Image glass_between(LayerRecorder& recorder, Image behind, Image whole);

} // namespace inkpass::graph
