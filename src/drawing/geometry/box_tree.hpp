// A bounding volume hierarchy over anything that has a box.
#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace inkpass::drawing {

struct Box {
    glm::vec3 low{std::numeric_limits<float>::max()};
    glm::vec3 high{-std::numeric_limits<float>::max()};

    /// Holds the points and a margin, whichever way they round.
    static Box around(std::span<const glm::dvec3> points, double margin = 0);
    static Box around(glm::dvec2 first, glm::dvec2 second, double margin = 0) {
        return around(std::array{glm::dvec3{first, 0}, glm::dvec3{second, 0}}, margin);
    }

    void include(const Box& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }

    // These take the greatest of the gaps, as one branch is much quicker than several that are hard to
    // foresee.
    [[nodiscard]] float gap_in_plan(const Box& other) const {
        return std::max(std::max(low.x - other.high.x, other.low.x - high.x),
                        std::max(low.y - other.high.y, other.low.y - high.y));
    }
    [[nodiscard]] bool meets_in_plan(const Box& other) const { return gap_in_plan(other) <= 0; }
    [[nodiscard]] bool meets(const Box& other) const {
        return std::max(gap_in_plan(other), std::max(low.z - other.high.z, other.low.z - high.z)) <= 0;
    }
};

/// The ground within `reach` of a segment, seen along z, and from some z upwards.
class Corridor {
public:
    Corridor(glm::dvec2 from, glm::dvec2 to, double reach, double least_z = -1e30)
        : bounds_{Box::around(from, to, reach)}, normal_{from.y - to.y, to.x - from.x},
          spread_{glm::abs(normal_)}, least_z_{static_cast<float>(least_z - rounding * std::abs(least_z))} {
        const double magnitude = std::abs(from.x) + std::abs(from.y) + std::abs(to.x) + std::abs(to.y);
        offset_ = static_cast<float>(2 * glm::dot(glm::dvec2{normal_}, from));
        width_ = static_cast<float>(2 * (reach + rounding * magnitude) * glm::distance(from, to));
    }

    [[nodiscard]] bool meets(const Box& box) const {
        const float aside =
            normal_.x * (box.low.x + box.high.x) + normal_.y * (box.low.y + box.high.y) - offset_;
        const float allowed =
            spread_.x * (box.high.x - box.low.x) + spread_.y * (box.high.y - box.low.y) + width_;
        return std::max(bounds_.gap_in_plan(box),
                        std::max(std::abs(aside) - allowed, least_z_ - box.high.z)) <= 0;
    }

private:
    static constexpr double rounding = 1e-6;

    Box bounds_;
    glm::vec2 normal_;
    glm::vec2 spread_;
    float least_z_;
    float offset_;
    float width_;
};

class BoxTree {
public:
    BoxTree() = default;
    explicit BoxTree(std::span<const Box> boxes);

    /// Calls `visit(index)` for each box that passes `test`, until it returns false. `test` must also pass
    /// every box around such a box. Boxes of greater z tend to come first.
    template <class Test, class Visit>
    void search(Test test, Visit visit) const {
        search_entries(0, test, [&](std::uint32_t entry) { return visit(entries_[entry].index); });
    }

    /// Each pair of boxes that meet is found from one of the nodes. Calls `visit(first, second)` for those
    /// of this node.
    template <class Visit>
    void pairs_from(std::size_t node_index, Visit visit) const {
        const Node& leaf = nodes_[node_index];
        if (leaf.skip != node_index + 1) {
            return;
        }
        const auto meets_leaf = [&](const Box& box) { return box.meets(leaf.box); };
        search_entries(leaf.first + 1, meets_leaf, [&](std::uint32_t other) {
            for (std::uint32_t own = leaf.first; own < std::min(leaf.last, other); ++own) {
                if (entries_[own].box.meets(entries_[other].box)) {
                    visit(entries_[own].index, entries_[other].index);
                }
            }
            return true;
        });
    }
    [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }

private:
    struct Entry {
        Box box;
        std::uint32_t index = 0;
    };

    /// Its first child comes next, and `skip` is the node after all its descendants.
    struct Node {
        Box box;
        std::uint32_t first = 0;
        std::uint32_t last = 0;
        std::uint32_t skip = 0;
    };

    template <class Test, class Visit>
    void search_entries(std::uint32_t from, Test& test, Visit visit) const {
        for (std::uint32_t index = 0; index < nodes_.size();) {
            const Node& node = nodes_[index];
            if (node.last <= from || !test(node.box)) {
                index = node.skip;
            } else if (node.skip == ++index) {
                for (std::uint32_t entry = std::max(node.first, from); entry < node.last; ++entry) {
                    if (test(entries_[entry].box) && !visit(entry)) {
                        return;
                    }
                }
            }
        }
    }

    static std::size_t split(std::span<Entry> entries, int depth);
    void build(std::uint32_t first, std::uint32_t last, int depth, std::vector<Node>& nodes);

    std::vector<Entry> entries_;
    std::vector<Node> nodes_;
};

} // namespace inkpass::drawing
