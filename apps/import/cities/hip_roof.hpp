#pragma once

#include "import/cities/polygon.hpp"
#include "scene/mesh_builder.hpp"

namespace apps::maps {

/// A roof that slopes up from every wall of any footprint, courtyards too. The outline shrinks as in a
/// straight skeleton (Aichholzer et al. 1995) for at most `run` metres, or until it would split; the rest is
/// flat.
void add_hip_roof(MeshBuilder& builder, std::size_t material, Polygon footprint, double eaves, double rise,
                  double run);

} // namespace apps::maps
