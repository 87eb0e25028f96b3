// Stands between the library and the driver, and notes what each draw would run, read and write.
#pragma once

#include "subject.hpp"

#include <inkpass/context.hpp>

namespace gpu_costs {

/// A context to which the driver passes for a GPU, so that it writes the shaders that a GPU would get.
inkpass::Context& spied_context();

/// Runs `frame`, which uses that context, and leaves out its draws. Each program is listed once, in the order
/// of its first draw. Draws in a row into one target count as one pass, which reads each of its textures once
/// and writes each pixel of its viewport once.
Usage watch(const std::function<void()>& frame);

} // namespace gpu_costs
