// Where lines may be. Too many edges cost only time, as what is seen beside each decides whether it is drawn.
#include "drawing/geometry/parallel.hpp"
#include "drawing/lines/lines.hpp"

#include <bit>
#include <optional>

namespace inkpass::drawing {
namespace {

constexpr std::uint32_t no_partner = ~0U;
constexpr std::uint32_t many_partners = no_partner - 1;

/// A side is numbered 3 * facet + corner, and runs from that corner to the next.
Edge side_at(const Facets& facets, std::size_t side) {
    const Facet& facet = facets.all[side / 3];
    return {facet.corners[side % 3], facet.corners[(side + 1) % 3]};
}

std::uint64_t hash_of(const glm::dvec3& point) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
        hash = (hash ^ std::bit_cast<std::uint64_t>(point[axis] + 0.0)) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 29U;
    }
    return hash;
}

/// Welds the sides that have the very same ends. The first of each group gets its partner, or no_partner or
/// many_partners. The others get the first.
std::vector<std::uint32_t> pair_sides(const Facets& facets) {
    std::vector<std::uint32_t> partners(facets.all.size() * 3, no_partner);
    std::vector<std::uint32_t> table(std::bit_ceil(partners.size() * 3 / 2 + 1), no_partner);
    const std::size_t mask = table.size() - 1;
    for (std::uint32_t side = 0; side < partners.size(); ++side) {
        const Edge own = side_at(facets, side);
        for (std::size_t slot = (hash_of(own.from) + hash_of(own.to)) & mask;; slot = (slot + 1) & mask) {
            const std::uint32_t first = table[slot];
            if (first == no_partner) {
                table[slot] = side;
                break;
            }
            const Edge other = side_at(facets, first);
            if ((own.from == other.to && own.to == other.from) ||
                (own.from == other.from && own.to == other.to)) {
                partners[side] = first;
                partners[first] = partners[first] == no_partner ? side : many_partners;
                break;
            }
        }
    }
    return partners;
}

/// Adds the sides that may be lines, and returns which of all sides are smooth, and so left out.
std::vector<bool> add_sides(const Facets& facets, double crease_cosine, std::vector<Edge>& edges) {
    const std::vector<std::uint32_t> partners = pair_sides(facets);
    std::vector<bool> smooth(partners.size());
    for (std::uint32_t side = 0; side < partners.size(); ++side) {
        const std::uint32_t partner = partners[side];
        if (partner < side) {
            continue;
        }
        Edge edge = side_at(facets, side);
        edge.slender = facets.all[side / 3].slender;
        if (partner < many_partners) {
            const Facet& first = facets.all[side / 3];
            const Facet& second = facets.all[partner / 3];
            const bool on_both_sides = edge.from == side_at(facets, partner).to;
            const float cosine = glm::dot(first.normal, second.normal);
            const bool continues = on_both_sides &&
                                   (cosine > crease_cosine || facets.rounded(first, second)) &&
                                   first.see_through == second.see_through &&
                                   facets.finish(first).material == facets.finish(second).material;
            constexpr float flat = 1 - 1e-6F;
            if (continues ? !(first.edge_on || second.edge_on) || cosine > flat
                          : first.edge_on && second.edge_on && first.instance == second.instance &&
                                first.reversed != second.reversed && cosine < -flat) {
                smooth[side] = smooth[partner] = true;
                continue;
            }
            edge.slender = first.slender && second.slender;
            edge.folded = !on_both_sides && facets.rounded(first, second) ? &first : nullptr;
            edge.origin = continues ? Edge::Origin::doubtful : Edge::Origin::mesh;
        }
        edges.push_back(edge);
    }
    return smooth;
}

class Crossings {
public:
    Crossings(const Facets& facets, const std::vector<bool>& smooth) : facets_{facets}, smooth_{smooth} {}

    /// Each facet meets the other's plane in a segment of one line. They cross where those overlap.
    [[nodiscard]] std::optional<Edge> of(std::uint32_t first, std::uint32_t second) const {
        const std::optional<Edge> one = trace(first, second);
        const std::optional<Edge> other = one ? trace(second, first) : std::nullopt;
        if (!one || !other) {
            return std::nullopt;
        }
        const glm::dvec3 along = one->to - one->from;
        const auto share = [&](const glm::dvec3& point) {
            return std::clamp(glm::dot(point - one->from, along) / glm::dot(along, along), 0.0, 1.0);
        };
        const double start = share(other->from);
        const double end = share(other->to);
        if (!(std::abs(end - start) * glm::length(glm::dvec2{along}) > finest_gap / 8)) {
            return std::nullopt;
        }
        return Edge{one->from + along * start, one->from + along * end, Edge::Origin::crossing};
    }

private:
    /// Where a facet meets another's plane. A side that only rests on it is an edge already, unless it is
    /// smooth.
    [[nodiscard]] std::optional<Edge> trace(std::uint32_t index, std::uint32_t other_index) const {
        const Facet& facet = facets_.all[index];
        const Facet& other = facets_.all[other_index];
        std::array<double, 3> heights{};
        int above = 0;
        int below = 0;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const double height = side_of(other.plane, facet.corners[corner]);
            if (std::abs(height) > facets_.space.tolerance(facet.corners[corner].z) / 4) {
                heights[corner] = height;
                ++(height > 0 ? above : below);
            }
        }
        if (above + below == 1) {
            const std::size_t side = 3 * index + (heights[2] != 0 ? 0 : heights[0] != 0 ? 1 : 2);
            const Edge resting = side_at(facets_, side);
            const bool shared = std::ranges::count(other.corners, resting.from) > 0 &&
                                std::ranges::count(other.corners, resting.to) > 0;
            return smooth_[side] && !shared ? std::optional{resting} : std::nullopt;
        }
        if (above == 0 || below == 0) {
            return std::nullopt;
        }
        std::array<glm::dvec3, 2> ends{};
        std::size_t count = 0;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::size_t next = (corner + 1) % 3;
            if (heights[corner] == 0 || heights[corner] * heights[next] < 0) {
                ends[count++] = glm::mix(facet.corners[corner], facet.corners[next],
                                         heights[corner] / (heights[corner] - heights[next]));
            }
        }
        return Edge{ends[0], ends[1]};
    }

    const Facets& facets_;
    const std::vector<bool>& smooth_;
};

} // namespace

std::vector<Edge> find_edges(const Facets& facets, const BoxTree& tree, double crease_cosine) {
    std::vector<Edge> edges;
    const std::vector<bool> smooth = add_sides(facets, crease_cosine, edges);
    const Crossings crossings{facets, smooth};
    const auto find_crossings = [&](std::size_t first, std::size_t last, std::vector<Edge>& found) {
        for (std::size_t node = first; node < last; ++node) {
            tree.pairs_from(node, [&](std::uint32_t one, std::uint32_t other) {
                if (const std::optional<Edge> edge = crossings.of(one, other)) {
                    found.push_back(*edge);
                }
            });
        }
    };
    const std::vector<Edge> crossed = parallel_collect<Edge>(tree.node_count(), 128, find_crossings);
    edges.insert(edges.end(), crossed.begin(), crossed.end());
    return edges;
}

} // namespace inkpass::drawing
