#pragma once

#include "import/models/assembly.hpp"

namespace apps {

/// SketchUp writes each face twice, once for each side and its material, and the two would flicker. Of such
/// twins, one goes if they look alike. Otherwise it moves to its own side, by far less than a pixel.
/// Unless the model `may_be_sketchups`, only objects that are mostly twins are treated so.
void separate_twin_faces(Model& model, bool may_be_sketchups);

} // namespace apps
