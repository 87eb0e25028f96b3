// What a style does to lines. Lengths are millimetres.
#pragma once

#include <inkpass/drawing/draw.hpp>

#include <span>

namespace inkpass::drawing {

using Lines = std::vector<Polyline>;

/// Parallel lines across a region. The angle is in degrees.
Lines hatch(const Region& region, double spacing, double angle);

/// Breaks the lines at their corners, and runs each end on.
Lines extended(const Lines& lines, double extension);

/// Bends the lines, the same way on every run.
Lines jittered(const Lines& lines, double jitter);

Lines dashed(const Lines& lines, std::span<const double> dashes);

/// Splits the lines where they pass the given distances, which rise. Returns one more group than those.
std::vector<Lines> split_by_distance(const Lines& lines, std::span<const double> distances);

/// The parts outside a rectangle.
Lines outside(const Lines& lines, glm::dvec2 low, glm::dvec2 high);

} // namespace inkpass::drawing
