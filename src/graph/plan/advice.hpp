// What an author should change in a pass that is refused, by the graph or by the compiler.
#pragma once

#include "graph/plan/planner.hpp"

namespace inkpass::graph {

/// Throws if a pass of the draw has a `discard` that would take other work with it.
void check_discards(const Blueprint& blueprint, const Draw& draw);

/// A compiler's complaint about the draw in the author's own names, with the remedy if it is a known mistake.
std::string with_advice(const Blueprint& blueprint, const Draw& draw, std::string complaint);

} // namespace inkpass::graph
