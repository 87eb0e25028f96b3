#pragma once

#include <inkpass/table.hpp>

namespace inkpass::effects {

/// The characters of `ascii`, side by side: ten tones from the blank to the heaviest, then strokes at 0, 45,
/// 90 and 135 degrees. Each texel holds the distance to the nearest line of the pen, in heights of a cell.
const Table& glyph_distances();

} // namespace inkpass::effects
