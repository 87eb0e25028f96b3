// Makes real meshes fit for line drawing, in which every flaw of a surface shows as a line.
#pragma once

#include "scene/scene.hpp"

namespace apps {

/// Drops triangles without area, and those with a corner that is not finite.
void drop_degenerate_triangles(Mesh& mesh);

/// Gives triangle soup normals: smooth over gentle bends, sharp at creases, however its faces are wound.
void generate_normals(Mesh& mesh);

/// Whether a mesh is a loose surface and not the skin of a solid, whose faces' areas would cancel.
bool is_sheet(const Mesh& mesh);

} // namespace apps
