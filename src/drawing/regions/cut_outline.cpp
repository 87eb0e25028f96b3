// Where as many chords leave each point as reach it, they come from sound solids, and the winding number
// tells what is inside. Any other object has its gaps closed, and is then judged by the shapes that its
// chords enclose.
#include "drawing/regions/cut_outline.hpp"

#include "drawing/geometry/box_tree.hpp"
#include "drawing/geometry/spans.hpp"
#include "drawing/geometry/welder.hpp"

#include <map>
#include <set>
#include <unordered_set>

namespace inkpass::drawing {
namespace {

using NodeId = std::uint32_t;
using Link = std::array<NodeId, 2>;
using Links = std::vector<Link>;

std::vector<Links> connected_parts(const Links& links) {
    std::unordered_map<NodeId, NodeId> parents;
    const auto root_of = [&](NodeId node) {
        for (parents.try_emplace(node, node); parents[node] != node;) {
            node = parents[node] = parents[parents[node]];
        }
        return node;
    };
    for (const auto& [from, to] : links) {
        const NodeId root = root_of(to);
        parents[root_of(from)] = root;
    }
    std::map<NodeId, Links> by_root;
    for (const Link& link : links) {
        by_root[root_of(link[0])].push_back(link);
    }
    std::vector<Links> parts;
    parts.reserve(by_root.size());
    for (auto& [root, part] : by_root) {
        parts.push_back(std::move(part));
    }
    return parts;
}

bool lies_within(const Paths& inner, const Paths& outer) {
    return std::ranges::all_of(inner, [&](const Path& ring) {
        constexpr std::size_t most_tried = 16;
        for (std::size_t index = 0; index < ring.size(); index += ring.size() / most_tried + 1) {
            if (!is_inside(ring[index], outer)) {
                return false;
            }
        }
        return true;
    });
}

/// A shape within another is a hole in it, whichever way it is wound. Shapes that only overlap unite.
Paths nest_shapes(std::vector<Paths> shapes) {
    std::erase_if(shapes, [](const Paths& shape) { return shape.empty(); });
    if (shapes.size() == 1) {
        return std::move(shapes.front());
    }
    std::vector<Box> boxes(shapes.size());
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        for (const Path& ring : shapes[index]) {
            for (const ClipperLib::IntPoint& point : ring) {
                boxes[index].include(Box::around(from_steps(point, 1), from_steps(point, 1)));
            }
        }
    }
    const BoxTree tree{boxes};
    Paths rings;
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        constexpr float clearance = 1 / cut_step;
        const auto surrounds = [&inner = boxes[index]](const Box& box) {
            return box.low.x < inner.low.x - clearance && box.low.y < inner.low.y - clearance &&
                   box.high.x > inner.high.x + clearance && box.high.y > inner.high.y + clearance;
        };
        bool hole = false;
        tree.search(surrounds, [&](std::uint32_t other) {
            hole = hole != lies_within(shapes[index], shapes[other]);
            return true;
        });
        for (const Path& ring : shapes[index]) {
            rings.push_back(hole ? Path{ring.rbegin(), ring.rend()} : ring);
        }
    }
    return combine(rings, ClipperLib::ctUnion, {}, ClipperLib::pftPositive);
}

class OutlineCloser {
public:
    OutlineCloser(double tolerance, const IsEnclosed& is_enclosed)
        : tolerance_{tolerance}, is_enclosed_{is_enclosed}, welder_{tolerance} {}

    CutOutline close(std::span<const Chord> chords) {
        Links links;
        for (const auto& [from, to] : chords) {
            if (const Link link{welder_.number_of(from), welder_.number_of(to)}; link[0] != link[1]) {
                links.push_back(link);
            }
        }
        const std::vector<Links> parts = connected_parts(links);
        std::vector<Paths> shapes;
        for (const Links& part : parts) {
            if (shapes.emplace_back(fill_by_winding(part)).empty()) {
                std::vector<Chord> closed{chords.begin(), chords.end()};
                close_gaps(parts, closed);
                return {fill_by_shape(closed, tolerance_, is_enclosed_), {chords.begin(), chords.end()}};
            }
        }
        return {nest_shapes(std::move(shapes)), {}};
    }

private:
    [[nodiscard]] glm::dvec2 at(NodeId node) const { return welder_.points()[node]; }
    [[nodiscard]] ClipperLib::IntPoint in_steps(glm::dvec2 point) const {
        return to_steps(point, cut_step * tolerance_);
    }

    /// Empty unless the part is sound.
    [[nodiscard]] Paths fill_by_winding(const Links& part) const {
        std::multimap<NodeId, NodeId> onward;
        for (const auto& [from, to] : part) {
            onward.emplace(from, to);
        }
        Paths rings;
        while (!onward.empty()) {
            const NodeId start = onward.begin()->first;
            Path& ring = rings.emplace_back();
            for (NodeId node = start; ring.empty() || node != start;) {
                const auto link = onward.lower_bound(node);
                if (link == onward.end() || link->first != node) {
                    return {};
                }
                ring.push_back(in_steps(at(node)));
                node = link->second;
                onward.erase(link);
            }
        }
        Paths shape = combine(rings, ClipperLib::ctUnion, {});
        remove_slivers(shape, 1 / cut_step);

        // Two opposite links are where solids touch, or else they are twin faces, which have cancelled.
        const std::set<Link> links{part.begin(), part.end()};
        const auto has_cancelled = [&](const Link& link) {
            return link[0] < link[1] && links.contains({link[1], link[0]}) &&
                   !is_inside(in_steps((at(link[0]) + at(link[1])) / 2.0), shape);
        };
        return std::ranges::any_of(links, has_cancelled) ? Paths{} : shape;
    }

    struct LooseEnd {
        NodeId node;
        double reach; ///< The longest gap that it may span.
    };

    /// The nodes at which all links that pass by run the same way.
    [[nodiscard]] std::vector<LooseEnd> find_loose_ends(const std::vector<Links>& parts) const {
        constexpr double longest_gap = 0.25; // of the lines that it joins
        Links links;
        std::vector<Box> boxes;
        std::map<NodeId, double> reaches;
        for (const Links& part : parts) {
            double length = 0;
            for (const Link& link : part) {
                length += glm::distance(at(link[0]), at(link[1]));
                links.push_back(link);
                boxes.push_back(Box::around(at(link[0]), at(link[1]), 2 * tolerance_));
            }
            for (const auto& [from, to] : part) {
                reaches[from] = reaches[to] = longest_gap * length;
            }
        }
        const BoxTree tree{boxes};
        std::vector<LooseEnd> ends;
        for (const auto& [node, reach] : reaches) {
            const glm::dvec2 point = at(node);
            const Box spot = Box::around(point, point);
            std::vector<glm::dvec2> ways;
            tree.search([&](const Box& box) { return box.meets_in_plan(spot); },
                        [&](std::uint32_t index) {
                            const glm::dvec2 from = at(links[index][0]) - point;
                            const glm::dvec2 to = at(links[index][1]) - point;
                            for (const glm::dvec2 way : {from, to}) {
                                if (way != glm::dvec2{0} &&
                                    std::abs(cross_2d(from, to)) < 2 * tolerance_ * glm::distance(from, to)) {
                                    ways.push_back(glm::normalize(way));
                                }
                            }
                            return true;
                        });
            if (std::ranges::all_of(ways,
                                    [&](glm::dvec2 way) { return glm::dot(way, ways.front()) > 0.999; })) {
                ends.push_back({node, reach});
            }
        }
        return ends;
    }

    /// Joins loose ends, the nearest first.
    void close_gaps(const std::vector<Links>& parts, std::vector<Chord>& chords) const {
        constexpr double crack = 16; // in tolerances: it is closed whatever lies beside it
        const std::vector<LooseEnd> ends = find_loose_ends(parts);
        std::vector<Box> boxes;
        boxes.reserve(ends.size());
        for (const LooseEnd& end : ends) {
            boxes.push_back(Box::around(at(end.node), at(end.node)));
        }
        const BoxTree tree{boxes};
        std::vector<std::pair<double, Link>> gaps;
        for (const LooseEnd& end : ends) {
            std::pair<double, Link> nearest{end.reach, {}};
            const auto is_near = [&](const Box& box) {
                const glm::dvec2 closest =
                    glm::clamp(at(end.node), glm::dvec2{box.low}, glm::dvec2{box.high});
                return glm::distance(closest, at(end.node)) < nearest.first;
            };
            tree.search(is_near, [&](std::uint32_t other) {
                if (ends[other].node != end.node) {
                    nearest = std::min(nearest, {glm::distance(at(end.node), at(ends[other].node)),
                                                 {end.node, ends[other].node}});
                }
                return true;
            });
            if (nearest.first < end.reach) {
                gaps.push_back(nearest);
            }
        }
        std::ranges::sort(gaps);
        std::unordered_set<NodeId> closed;
        for (const auto& [width, link] : gaps) {
            const glm::dvec2 middle = (at(link[0]) + at(link[1])) / 2.0;
            const glm::dvec2 aside =
                glm::dvec2{at(link[0]).y - middle.y, middle.x - at(link[0]).x} * (crack * tolerance_ / width);
            if (!closed.contains(link[0]) && !closed.contains(link[1]) &&
                (width < crack * tolerance_ || is_enclosed_(middle + aside) ||
                 is_enclosed_(middle - aside))) {
                closed.insert(link.begin(), link.end());
                chords.push_back({at(link[0]), at(link[1])});
            }
        }
    }

    double tolerance_;
    const IsEnclosed& is_enclosed_;
    Welder welder_;
};

} // namespace

CutOutline close_outline(std::span<const Chord> chords, double tolerance, const IsEnclosed& is_enclosed) {
    return OutlineCloser{tolerance, is_enclosed}.close(chords);
}

} // namespace inkpass::drawing
