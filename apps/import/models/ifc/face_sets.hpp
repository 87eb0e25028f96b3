// IFC4's meshes. They need no geometry kernel.
#pragma once

#include "import/models/ifc/step.hpp"
#include "import/tessellation.hpp"

namespace apps::ifc {

bool is_face_set(std::string_view type);

/// In the file's unit. With an IfcIndexedColourMap, only the faces of one of its colours, counted from 1.
/// Throws for an index that is out of range.
Triangles face_set_triangles(Value face_set, Value color_map = {}, int color = 0);

} // namespace apps::ifc
