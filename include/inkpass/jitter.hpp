#pragma once

#include <inkpass/export.hpp>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include <cstdint>

namespace inkpass {

/// The projection for the effect `taa`, shifted by a part of a pixel that differs from one frame to the next.
/// Draw the scene with it, and hand it over as `Frame::projection`. `size` is the frame's.
INKPASS_API glm::mat4 jitter(const glm::mat4& projection, glm::ivec2 size, std::uint64_t frame_number);

} // namespace inkpass
