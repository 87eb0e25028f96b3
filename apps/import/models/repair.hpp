// Makes real meshes fit for line drawing, in which every flaw of a surface shows as a line.
#pragma once

#include "scene/scene.hpp"

namespace apps {

/// Drops triangles without area, and those with a corner that is not finite.
void drop_degenerate_triangles(Mesh& mesh);

/// Gives triangle soup normals: smooth over gentle bends, sharp at creases, however its faces are wound.
/// Without `smooth`, every face is flat.
void generate_normals(Mesh& mesh, bool smooth = true);

bool has_normals(const Mesh& mesh);

/// Appends a vertex, with its colour and all else, and returns its new index. The meshes may be the same.
std::uint32_t copy_vertex(const Mesh& from, std::uint32_t index, Mesh& to);

/// Whether a mesh is a loose surface and not the skin of a solid, whose faces' areas would cancel.
bool is_sheet(const Mesh& mesh);

} // namespace apps
