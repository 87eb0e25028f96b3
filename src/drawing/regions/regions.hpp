// Cuts and shadows.
#pragma once

#include "drawing/geometry/spans.hpp"
#include "drawing/lines/lines.hpp"

namespace inkpass::drawing {

struct Cuts {
    std::vector<Segment> segments; ///< The outlines of the fill, and the lines where a mere sheet is cut.
    Region fill;
};

/// Of the sections that face the eye. All that they leave lies behind them, so nothing hides these.
Cuts find_cuts(const Model& model, const PictureSpace& space);

/// What the facets show of surfaces that the sun does not reach, apart from `covered`.
Region find_shadows(const Model& model, const View& view, const Bulk& bulk, const Facets& seen,
                    const Region& covered);

/// Tells which parts of a segment lie in a region.
class RegionIndex {
public:
    explicit RegionIndex(const Region& region);

    /// As shares of the segment, in order.
    [[nodiscard]] std::vector<Span> inside(glm::dvec2 from, glm::dvec2 to) const;

private:
    std::vector<std::array<glm::dvec2, 2>> sides_;
    BoxTree tree_;
    Box bounds_;
};

/// The region without a rectangle.
Region without_rectangle(const Region& region, glm::dvec2 low, glm::dvec2 high);

} // namespace inkpass::drawing
