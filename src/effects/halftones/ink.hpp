// What the effects that turn tone into ink have in common.
#pragma once

#include <inkpass/color.hpp>
#include <inkpass/recorder.hpp>

namespace inkpass::effects {

/// A float: the luma of the effect's input as it would look on white paper, up to 1.
Image tone_on_white(Recorder& recorder);

/// A pass that reads `tone`, `depth` and `packed_normal`, and writes the coverage of marks on the surfaces.
Pass surface_pass(Recorder& recorder, std::string_view shader);

/// Paints the effect's `color` where `coverage` says, on its `paper`. Clear paper leaves only the ink.
Image lay_ink(Recorder& recorder, Image coverage, const Color& paper);

} // namespace inkpass::effects
