// Most of a building is behind its walls. A grid over the paper notes, for each cell that one facet covers
// whole, a depth behind which nothing can be seen. That only saves work: it decides no line.
#include "drawing/geometry/facets.hpp"
#include "drawing/geometry/parallel.hpp"
#include "drawing/geometry/spans.hpp"

namespace inkpass::drawing {
namespace {

/// In tolerances: well past the reach of the probes beside a line.
constexpr double culling_margin = 8;

class CoverGrid {
public:
    CoverGrid(const PictureSpace& space, std::size_t facet_count) : space_{space} {
        const double cells = std::clamp(4.0 * static_cast<double>(facet_count), 1e3, 1e6);
        side_ = std::sqrt(space.size().x * space.size().y / cells);
        size_ = glm::ceil(space.size() / side_);
        depths_.assign(static_cast<std::size_t>(size_.x) * size_.y, -std::numeric_limits<double>::infinity());
    }

    [[nodiscard]] int rows() const { return size_.y; }

    /// `outline` is that of the facet, or of a larger face in its plane.
    template <std::size_t Count>
    void cover(const Facet& facet, const std::array<glm::dvec3, Count>& outline, int first_row,
               int last_row) {
        const glm::dvec3 slope = depth_of(facet);
        const double lowest = slope.z - (std::abs(slope.x) + std::abs(slope.y)) * side_ / 2;
        for_rows(outline, false, -side_ / 2, first_row, last_row, [&](int row, int first, int last) {
            double* depths = &depths_[static_cast<std::size_t>(row) * size_.x];
            const double start = lowest + (slope.y * (row + 0.5) + slope.x / 2) * side_;
            for (int column = first; column <= last; ++column) {
                depths[column] = std::max(depths[column], start + slope.x * side_ * column);
            }
            return true;
        });
    }

    [[nodiscard]] bool hides(const Facet& facet) const {
        const double nearest = std::max({facet.corners[0].z, facet.corners[1].z, facet.corners[2].z});
        const double reach = side_ / 2 + culling_margin * space_.tolerance(nearest);
        const glm::dvec3 slope = facet.edge_on ? glm::dvec3{0, 0, nearest} : depth_of(facet);
        const double highest = slope.z + (std::abs(slope.x) + std::abs(slope.y)) * reach;
        const double margin = culling_margin * space_.depth_tolerance(nearest);
        return for_rows(facet.corners, facet.edge_on, reach, 0, size_.y, [&](int row, int first, int last) {
            const double* depths = &depths_[static_cast<std::size_t>(row) * size_.x];
            const double start = highest + (slope.y * (row + 0.5) + slope.x / 2) * side_;
            for (int column = first; column <= last; ++column) {
                if (depths[column] < std::min(nearest, start + slope.x * side_ * column) + margin) {
                    return false;
                }
            }
            return true;
        });
    }

private:
    /// The factors of x, y and 1 that give z.
    static glm::dvec3 depth_of(const Facet& facet) {
        return glm::dvec3{facet.plane.x, facet.plane.y, facet.plane.w} / -facet.plane.z;
    }

    /// Visits the cells whose middles lie in a convex outline, or in the box about it, once that is swept by
    /// a square that reaches this far. A negative reach shrinks it. Stops, and returns false, when `visit`
    /// does.
    template <std::size_t Count, class Visit>
    bool for_rows(const std::array<glm::dvec3, Count>& outline, bool boxed, double reach, int first_row,
                  int last_row, Visit visit) const {
        glm::dvec2 low{outline[0]};
        glm::dvec2 high = low;
        for (const glm::dvec2 corner : outline) {
            low = glm::min(low, corner);
            high = glm::max(high, corner);
        }
        low = (low - reach) / side_ - 0.5;
        high = (high + reach) / side_ - 0.5;
        const Span columns{std::max(low.x, 0.0), std::min(high.x, size_.x - 0.5)};
        const auto bottom = static_cast<int>(std::ceil(std::clamp<double>(low.y, first_row, last_row)));
        for (int row = bottom; row < last_row && row <= high.y; ++row) {
            Span span = columns;
            for (std::size_t corner = 0; corner < Count && !boxed; ++corner) {
                const glm::dvec2 from{outline[corner]};
                const glm::dvec2 along = glm::dvec2{outline[(corner + 1) % Count]} - from;
                span = span.where(cross_2d(along, glm::dvec2{0.5, row + 0.5} * side_ - from) +
                                      (std::abs(along.x) + std::abs(along.y)) * reach,
                                  -along.y * side_);
            }
            if (!span.empty() &&
                !visit(row, static_cast<int>(std::ceil(span.low)), static_cast<int>(span.high))) {
                return false;
            }
        }
        return true;
    }

    const PictureSpace& space_;
    double side_;
    glm::ivec2 size_;
    std::vector<double> depths_;
};

} // namespace

void cull_hidden(std::vector<Facet>& facets, const PictureSpace& space) {
    CoverGrid grid{space, facets.size()};
    const int bands = std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, 16);
    parallel_for(bands, [&](std::size_t index) {
        const auto band = static_cast<int>(index);
        const int first_row = grid.rows() * band / bands;
        const int last_row = grid.rows() * (band + 1) / bands;
        for (std::size_t next = 0; next < facets.size();) {
            const Facet& facet = facets[next++];
            if (facet.see_through || facet.edge_on) {
                continue;
            }
            // As one face, two facets leave no cells open along their diagonal.
            if (const auto quad = next < facets.size() ? quad_of(facet, facets[next]) : std::nullopt) {
                grid.cover(facet, *quad, first_row, last_row);
                ++next;
            } else {
                grid.cover(facet, facet.corners, first_row, last_row);
            }
        }
    });
    const auto find_seen = [&](std::size_t first, std::size_t last, std::vector<std::size_t>& found) {
        for (std::size_t index = first; index < last; ++index) {
            if (!grid.hides(facets[index])) {
                found.push_back(index);
            }
        }
    };
    std::size_t kept = 0;
    for (const std::size_t index : parallel_collect<std::size_t>(facets.size(), 4096, find_seen)) {
        facets[kept++] = facets[index];
    }
    facets.resize(kept);
}

} // namespace inkpass::drawing
