// The GLSL that reads a texture. Only this knows of regions, layers, samples and row order.
#pragma once

#include "graph/plan/network.hpp"

namespace inkpass::graph {

/// Whether a sampler can interpolate the node's texture.
bool has_hardware_bilinear(const Node& node, const FrameShape& shape);

/// Declares the node's texture at this unit, and `sample_UNIT(vec2 position)`, which clamps to the image's
/// edge. The unit's sampler decides whether it interpolates. `inverse_size` is 1 / the image's size, in GLSL.
std::string texture_glsl(const Node& node, std::size_t unit, const FrameShape& shape,
                         std::string_view inverse_size);

} // namespace inkpass::graph
