#pragma once

#include "import/cities/polygon.hpp"
#include "scene/mesh_builder.hpp"

namespace apps::maps {

/// Raises a closed solid on a footprint: floor, walls and roof.
void add_building(MeshBuilder& builder, const Polygon& footprint, const Massing& massing,
                  std::size_t wall_material, std::size_t roof_material);

} // namespace apps::maps
