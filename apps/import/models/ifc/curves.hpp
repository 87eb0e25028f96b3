// IFC's curves as polylines. IFC++ lacks the indexed curves of IFC4, trimmed ellipses and loops of edges, so
// it is handed these instead. All of them throw for a kind of curve that is unknown.
#pragma once

#include "import/models/ifc/placement.hpp"
#include "import/tessellation.hpp"

namespace apps::ifc {

/// How many sides make a circle of this radius, in metres, look round.
int sides_of_circle(double radius);

bool is_bounded_curve(std::string_view type);

Ring flatten_curve(Value curve, const Units& units);

/// From an IfcEdgeLoop. The first point is not repeated.
Ring flatten_loop(Value loop, const Units& units);

} // namespace apps::ifc
