// Boolean operations on polygons, by Clipper, which works on whole numbers and so cannot lose a corner.
#pragma once

#include <inkpass/drawing/draw.hpp>

#include <clipper.hpp>
#include <glm/glm.hpp>

namespace inkpass::drawing {

using ClipperLib::Path;
using ClipperLib::Paths;

/// The step of the whole numbers on the paper, in millimetres.
inline constexpr double paper_step = 1e-4;

ClipperLib::IntPoint to_steps(glm::dvec2 point, double step);
glm::dvec2 from_steps(const ClipperLib::IntPoint& point, double step);

Paths to_paths(const Region& region);
Region to_region(const Paths& paths);

bool is_inside(const ClipperLib::IntPoint& point, const Paths& shape);

Paths combine(const Paths& subject, ClipperLib::ClipType operation, const Paths& clip,
              ClipperLib::PolyFillType rule = ClipperLib::pftNonZero);

/// Grown by so many steps, or shrunk, with sharp corners kept. Outlines must run anticlockwise.
Paths grown(const Paths& paths, double steps);

/// The union of many small shapes, each grown by so many steps, so that no crack is left between them.
Paths merge_shapes(std::vector<Paths> shapes, double steps);

/// Removes the rings that are narrower than so many steps on average.
void remove_slivers(Paths& paths, double steps);

} // namespace inkpass::drawing
