// IFC's units, points and coordinate systems. Lengths stay in the file's unit.
#pragma once

#include "import/models/ifc/step.hpp"

#include <glm/mat4x4.hpp>

namespace apps::ifc {

struct Units {
    double metres = 1.0;  ///< In one unit of length.
    double radians = 1.0; ///< In one unit of angle.
};

Units units_of(const StepFile& file);

/// How many of its SI unit a named unit is.
double unit_size(Value unit);

/// From a list of two or three numbers.
glm::dvec3 vector_of(Value numbers);

/// From an IfcDirection, of unit length.
glm::dvec3 direction_of(Value direction, glm::dvec3 fallback);

/// From an IfcAxis2Placement or an IfcCartesianTransformationOperator.
glm::dmat4 matrix_of(Value axes);

/// From an IfcObjectPlacement to the project's coordinates. Nothing if it is placed only by a grid or an
/// alignment.
std::optional<glm::dmat4> world_matrix(Value placement);

} // namespace apps::ifc
