#pragma once

#include "import/tessellation.hpp"

namespace apps::ifc {

/// A solid less a hole, both wound outwards and in metres, by merging BSP trees (Thibault and Naylor 1987).
/// It leaves more triangles than Carve, but also takes faces that lie in one plane and solids that are not
/// quite closed.
Triangles subtract_by_planes(const Triangles& solid, const Triangles& hole);

} // namespace apps::ifc
