#pragma once

#include "import/models/gltf/materials.hpp"

namespace apps::gltf {

/// How a node holds its mesh.
struct Pose {
    std::vector<double> weights;    ///< Of the morph targets.
    std::vector<glm::dmat4> joints; ///< From the mesh's bind pose to the node's coordinates.
};

/// The triangles of a primitive, plain or packed by Draco.
Mesh read_primitive(Document& document, const Json& primitive, const MaterialUse& use, const Pose& pose);

} // namespace apps::gltf
