#pragma once

namespace viewer {

/// The list of all that the keys and the mouse do. Call it in every frame, with `opens` true in one.
void show_shortcuts(bool opens);

} // namespace viewer
