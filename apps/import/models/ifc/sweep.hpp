#pragma once

#include "import/models/ifc/placement.hpp"
#include "import/tessellation.hpp"

namespace apps::ifc {

/// Whether a solid is a profile that runs along a curve and is kept upright by a plane or by a fixed
/// direction, as cornices and handrails are. IFC++ ignores what keeps it upright.
bool is_guided_sweep(Value solid);

/// With mitred corners. The profile's rings, the outline first, and the result are in metres.
Triangles guided_sweep(Value solid, std::vector<Ring> profile, const Units& units);

/// A pipe or a bar, in metres. IFC++ cannot make a straight one.
Triangles swept_disk(Value solid, const Units& units);

} // namespace apps::ifc
