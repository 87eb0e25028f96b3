#include "import/models/ifc/subtraction.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <memory>

namespace apps::ifc {
namespace {

constexpr double plane_thickness = 1e-5;

/// A convex polygon.
struct Facet {
    Ring corners;
    glm::dvec3 normal{};
};
using Facets = std::vector<Facet>;

Facets facets_of(const Triangles& triangles) {
    constexpr double least_area = 1e-10;
    Facets facets;
    for (std::size_t first = 0; first < triangles.size(); first += 3) {
        const Ring corners{triangles[first], triangles[first + 1], triangles[first + 2]};
        if (const glm::dvec3 area = ring_normal(corners); glm::length(area) > least_area) {
            facets.push_back({corners, glm::normalize(area)});
        }
    }
    return facets;
}

/// Space, divided by the planes of a solid's faces. What is behind the last plane is inside.
class PlaneTree {
public:
    explicit PlaneTree(const Facets& facets)
        : normal_{facets.back().normal}, point_{facets.back().corners[0]} {
        std::array<Facets, 2> sides;
        for (auto facet = facets.begin(); facet + 1 != facets.end(); ++facet) {
            std::array<Ring, 2> parts = split(*facet);
            for (const std::size_t side : {front, back}) {
                if (!parts[side].empty()) {
                    sides[side].push_back({std::move(parts[side]), facet->normal});
                }
            }
        }
        for (const std::size_t side : {front, back}) {
            children_[side] = sides[side].empty() ? nullptr : std::make_unique<PlaneTree>(sides[side]);
        }
    }

    /// Adds the parts of a facet that lie inside, or those that lie outside. One that lies in a plane counts
    /// as a hair to its own front or back, as `lean` is 1 or -1. Returns whether all of it was added, and so
    /// in one piece.
    bool keep(const Facet& facet, bool inside, double lean, Facets& kept) const {
        std::array<Ring, 2> parts = split(facet);
        if (parts[front].empty() && parts[back].empty()) {
            parts[lean * glm::dot(facet.normal, normal_) > 0 ? front : back] = facet.corners;
        }
        const std::size_t before = kept.size();
        bool is_whole = true;
        for (const std::size_t side : {front, back}) {
            if (parts[side].empty()) {
                continue;
            }
            if (children_[side]) {
                is_whole = children_[side]->keep({parts[side], facet.normal}, inside, lean, kept) && is_whole;
            } else if (inside == (side == back)) {
                kept.push_back({parts[side], facet.normal});
            } else {
                is_whole = false;
            }
        }
        if (is_whole) {
            kept.resize(before);
            kept.push_back(facet);
        }
        return is_whole;
    }

private:
    static constexpr std::size_t front = 0;
    static constexpr std::size_t back = 1;

    /// Both are empty if it lies in the plane.
    [[nodiscard]] std::array<Ring, 2> split(const Facet& facet) const {
        const auto height = [&](glm::dvec3 corner) {
            const double distance = glm::dot(corner - point_, normal_);
            return std::abs(distance) < plane_thickness ? 0.0 : distance;
        };
        std::array<Ring, 2> parts;
        std::array<bool, 2> reaches{};
        for (std::size_t index = 0; index < facet.corners.size(); ++index) {
            const glm::dvec3 from = facet.corners[index];
            const glm::dvec3 to = facet.corners[(index + 1) % facet.corners.size()];
            for (const std::size_t side : {front, back}) {
                const double outwards = side == front ? height(from) : -height(from);
                reaches[side] = reaches[side] || outwards > 0;
                if (outwards >= 0) {
                    parts[side].push_back(from);
                }
                if (height(from) * height(to) < 0) {
                    parts[side].push_back(glm::mix(from, to, height(from) / (height(from) - height(to))));
                }
            }
        }
        return {reaches[front] ? std::move(parts[front]) : Ring{},
                reaches[back] ? std::move(parts[back]) : Ring{}};
    }

    glm::dvec3 normal_;
    glm::dvec3 point_;
    std::array<std::unique_ptr<PlaneTree>, 2> children_;
};

} // namespace

Triangles subtract_by_planes(const Triangles& solid, const Triangles& hole) {
    const Facets skin = facets_of(solid);
    const Facets lining = facets_of(hole);
    if (skin.empty() || lining.empty()) {
        return solid;
    }
    Facets kept;
    const PlaneTree hole_tree{lining};
    std::ranges::for_each(skin, [&](const Facet& facet) { hole_tree.keep(facet, false, -1, kept); });
    const std::size_t first_of_lining = kept.size();

    // The hole's faces line it where there is solid on both of their sides.
    const PlaneTree solid_tree{skin};
    Facets backed;
    std::ranges::for_each(lining, [&](const Facet& facet) { solid_tree.keep(facet, true, 1, backed); });
    std::ranges::for_each(backed, [&](const Facet& facet) { solid_tree.keep(facet, true, -1, kept); });

    Triangles result;
    for (std::size_t index = 0; index < kept.size(); ++index) {
        Ring& corners = kept[index].corners;
        if (index >= first_of_lining) {
            std::ranges::reverse(corners);
        }
        for (std::size_t corner = 2; corner < corners.size(); ++corner) {
            result.insert(result.end(), {corners[0], corners[corner - 1], corners[corner]});
        }
    }
    return result;
}

} // namespace apps::ifc
