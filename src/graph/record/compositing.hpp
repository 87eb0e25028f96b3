// The passes that the graph puts around effects: masks, blending, and the two ends of the chain.
#pragma once

#include <inkpass/layer.hpp>

#include "graph/record/layer_recorder.hpp"

namespace inkpass::graph {

/// The objects of a mask, sorted, with its names resolved.
struct Selection {
    Table ids;
    int count = 0;
};

/// Throws for an opacity or a mask out of range.
void check_options(const LayerOptions& options);

/// Records the layer's effect, and how it joins the picture so far.
void record_layer(LayerRecorder& recorder, const Layer& layer, const std::optional<Selection>& selection);

/// Records how the frame's colour becomes the first picture, and how the last one reaches the target.
void record_scene(LayerRecorder& recorder);
void record_output(LayerRecorder& recorder);

} // namespace inkpass::graph
