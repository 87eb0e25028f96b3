// From the loose pieces in which a plane cuts triangles to the shape of the solid.
#pragma once

#include "drawing/regions/clipping.hpp"

#include <array>
#include <functional>
#include <span>

namespace inkpass::drawing {

/// Where the plane cuts one triangle. If the model is wound outwards, the solid lies to its left.
using Chord = std::array<glm::dvec2, 2>;

/// The step of a cut's whole numbers, as a share of the tolerance.
inline constexpr double cut_step = 1.0 / 64;

struct CutOutline {
    Paths solid;             ///< In steps.
    std::vector<Chord> open; ///< All chords of an unsound object, as some may lie outside the solid.
};

/// Whether there are faces both before and behind this point of the plane.
using IsEnclosed = std::function<bool(glm::dvec2)>;

/// The chords may be in any order and direction, doubled, and overlapping. A gap where a face is missing is
/// closed if it is short and `is_enclosed` holds beside it.
CutOutline close_outline(std::span<const Chord> chords, double tolerance, const IsEnclosed& is_enclosed);

/// The solid that chords enclose, in steps, where neither their directions nor their number can be believed.
Paths fill_by_shape(std::span<const Chord> chords, double tolerance, const IsEnclosed& is_enclosed);

} // namespace inkpass::drawing
