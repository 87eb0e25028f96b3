#pragma once

#include "gl/api.hpp"
#include "graph/frame_reading.hpp"

namespace inkpass::graph {

/// Whether there is no pixel to draw.
bool is_empty(const Frame& frame, const Target& target);

/// Throws for a texture or framebuffer that cannot be used. Binds the target, so it needs a StateScope.
FrameReading read_frame(const gl::Api& gl, const Frame& frame, const Target& target);

} // namespace inkpass::graph
