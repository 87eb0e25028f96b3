// The steps from facets to polylines, in their order.
#pragma once

#include "drawing/geometry/facets.hpp"

namespace inkpass::drawing {

/// A segment in picture space along which there may be a line.
struct Edge {
    enum class Origin : std::uint8_t {
        mesh,     ///< A side of a facet.
        doubtful, ///< A side within a smooth surface, beside a facet that is seen edge on.
        crossing, ///< Where two facets pass through each other.
    };

    glm::dvec3 from;
    glm::dvec3 to;
    Origin origin = Origin::mesh;
    bool slender = false;          ///< Its facets are.
    const Facet* folded = nullptr; ///< If a round surface turns away here, one of the two facets.
};

enum class Kind : std::uint8_t { cut, silhouette, crease, border, hidden, none };

/// A piece of a line, in picture space.
struct Segment {
    glm::dvec3 from;
    glm::dvec3 to;
    Kind kind = Kind::none;
    bool yields = false; ///< Where another runs along it, that one is the truer.
    std::uint16_t outline =
        0; ///< If not 0, it is part of the closed outlines of this section, counted from 1.
};

/// All but the sides that are certain to lie within one smooth surface.
std::vector<Edge> find_edges(const Facets& facets, const BoxTree& tree, double crease_cosine);

/// The parts of the edges that are lines, going by what is seen to either side of them.
std::vector<Segment> find_segments(const Facets& facets, const BoxTree& tree, std::span<const Edge> edges,
                                   double crease_cosine, bool with_hidden);

/// Where segments run within `reach` of each other, only one is kept.
std::vector<Segment> without_overlaps(std::vector<Segment> segments, double reach);

/// Joins the segments of one kind whose ends are within `reach`, the straightest way on at each junction.
std::vector<Polyline> join_segments(std::span<const Segment> segments, Kind kind, double reach);

/// From the origin, always goes on with the line that has the nearest end, and turns it round if need be.
void order_for_pen(std::vector<Polyline>& lines);

} // namespace inkpass::drawing
