#pragma once

#include "graph/record/layer_recorder.hpp"

namespace inkpass::graph {

/// The nearest and the farthest depth in view, as the same vec2 at every pixel: `chosen` if its two numbers
/// differ, else the host's range, else a measured one. A `steady` measure leaves out outliers.
Image record_depth_range(LayerRecorder& recorder, glm::vec2 chosen, bool steady);

} // namespace inkpass::graph
