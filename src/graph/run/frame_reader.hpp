#pragma once

#include "gl/device.hpp"
#include "graph/frame_reading.hpp"

namespace inkpass::graph {

/// Whether there is no pixel to draw.
bool is_empty(const Frame& frame, const Target& target);

/// The frame's fields that name textures, in the order of `Source`.
std::array<std::uint32_t*, source_count> texture_fields(Frame& frame);

/// Throws for a texture that cannot be used. It needs a StateScope around it.
FrameReading read_frame(gl::Device& device, Frame frame);

/// The same, and checks the target.
FrameReading read_frame(gl::Device& device, const Frame& frame, const Target& target);

} // namespace inkpass::graph
