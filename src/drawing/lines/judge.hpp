#pragma once

#include "drawing/geometry/spans.hpp"
#include "drawing/lines/lines.hpp"

#include <tuple>

namespace inkpass::drawing {

/// A facet that the edge lies in, on one side of it and for a stretch.
struct Touch {
    Span span;
    const Facet* facet;
    bool is_near = false; ///< Only the near probe found it.
};
using Touches = std::vector<Touch>;

/// Decides what line, if any, lies between the facets that touch a point of an edge from left and right.
class Judge {
public:
    Judge(const Facets& facets, double crease_cosine) : facets_{facets}, crease_cosine_{crease_cosine} {}

    /// `left` is the direction to that side on the paper.
    [[nodiscard]] Kind seen(const std::array<Touches, 2>& sides, glm::dvec2 left, bool crossing) const {
        // What is behind glass keeps the lines that it would have without it.
        const Facet* first = foremost(sides[0], left, false, crossing);
        const Facet* second = foremost(sides[1], -left, false, crossing);
        const Kind opaque =
            first != nullptr || second != nullptr ? between(first, second, crossing) : Kind::none;
        return opaque != Kind::none ? opaque
                                    : between(foremost(sides[0], left, true, crossing),
                                              foremost(sides[1], -left, true, crossing), crossing);
    }

    /// With nothing foremost, every facet counts, but for those with which two solids rest on each other.
    [[nodiscard]] Kind unseen(const std::array<Touches, 2>& sides) const {
        std::array<const Facet*, 2> found{};
        for (std::size_t side = 0; side < 2; ++side) {
            for (const Touch& touch : sides[side]) {
                const auto rests_on_it = [&](const Touch& other) {
                    return other.facet->reversed != touch.facet->reversed &&
                           facets_.finish(*other.facet).object != facets_.finish(*touch.facet).object &&
                           facets_.coplanar(*other.facet, *touch.facet);
                };
                if (std::ranges::any_of(sides[side], rests_on_it)) {
                    continue;
                }
                if (found[side] != nullptr && !facets_.coplanar(*found[side], *touch.facet) &&
                    between(found[side], touch.facet, false) != Kind::none) {
                    return Kind::hidden;
                }
                found[side] = touch.facet;
            }
        }
        const bool buried = found[0] == nullptr && found[1] == nullptr;
        return buried || between(found[0], found[1], false) == Kind::none ? Kind::none : Kind::hidden;
    }

private:
    [[nodiscard]] Kind between(const Facet* first, const Facet* second, bool crossing) const {
        if (first == nullptr || second == nullptr) {
            return Kind::silhouette;
        }
        const Finish& one = facets_.finish(*first);
        const Finish& other = facets_.finish(*second);
        if ((glm::dot(first->normal, second->normal) <= crease_cosine_ &&
             !facets_.rounded(*first, *second)) ||
            (crossing && one.object != other.object && !facets_.coplanar(*first, *second))) {
            return Kind::crease;
        }
        return one.material != other.material ? Kind::border : Kind::none;
    }

    /// The facet that rises most towards the eye as it leaves the edge. Of those in one plane, the smaller
    /// object or material shows, as a rug does on a floor. Winding decides only between twins, as it may
    /// change from one face to the next.
    [[nodiscard]] const Facet* foremost(const Touches& touches, glm::dvec2 outwards, bool with_glass,
                                        bool crossing) const {
        const auto rank = [&](const Facet& facet) {
            const Finish& finish = facets_.finish(facet);
            return std::tuple{finish.object_area, finish.object, static_cast<float>(finish.area),
                              facet.reversed, finish.material};
        };
        const auto fall = [&](const Facet& facet) { return glm::dot(glm::dvec2{facet.plane}, outwards); };
        // Of two that are nearly parallel, the slopes tell which is in front only where they cross.
        const auto is_tie = [&](const Facet& one, const Facet& other) {
            constexpr float cosine_of_a_degree = 0.99985F;
            return (!crossing && glm::dot(one.normal, other.normal) > cosine_of_a_degree) ||
                   facets_.coplanar(one, other);
        };
        const Facet* best = nullptr;
        for (const Touch& touch : touches) {
            const Facet& facet = *touch.facet;
            if ((with_glass || !facet.see_through) &&
                (best == nullptr ||
                 (is_tie(facet, *best) ? rank(facet) < rank(*best)
                                       : fall(facet) * best->plane.z < fall(*best) * facet.plane.z))) {
                best = &facet;
            }
        }
        return best;
    }

    const Facets& facets_;
    double crease_cosine_;
};

} // namespace inkpass::drawing
