// Built by the binned surface area heuristic: Wald, "On fast Construction of SAH-based Bounding Volume
// Hierarchies", 2007.
#include "drawing/geometry/box_tree.hpp"

#include "drawing/geometry/parallel.hpp"

namespace inkpass::drawing {
namespace {

constexpr std::uint32_t leaf_size = 6;
constexpr std::uint32_t worth_a_thread = 8000;
constexpr int deepest_thread = 5;
constexpr int deepest_heuristic = 48; // from here on the splits are even, which bounds the recursion

float surface_of(const Box& box) {
    const glm::vec3 size = box.high - box.low;
    return size.x * size.y + (size.x + size.y) * size.z;
}

} // namespace

Box Box::around(std::span<const glm::dvec3> points, double margin) {
    constexpr double rounding = 2e-7;
    constexpr double farthest = 1e15; // the product of two lengths must fit a float
    glm::dvec3 low = points.front();
    glm::dvec3 high = low;
    for (const glm::dvec3& point : points.subspan(1)) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    return {glm::clamp(low - margin - rounding * glm::abs(low), -farthest, farthest),
            glm::clamp(high + margin + rounding * glm::abs(high), -farthest, farthest)};
}

BoxTree::BoxTree(std::span<const Box> boxes) {
    entries_.reserve(boxes.size());
    for (const Box& box : boxes) {
        entries_.push_back({box, static_cast<std::uint32_t>(entries_.size())});
    }
    if (!boxes.empty()) {
        build(0, static_cast<std::uint32_t>(boxes.size()), 0, nodes_);
    }
}

/// Sorts the entries into two groups, the one of greater z first, and returns the size of that one.
std::size_t BoxTree::split(std::span<Entry> entries, int depth) {
    constexpr int bins = 16;
    constexpr std::size_t most_samples = 256;
    const std::size_t stride = entries.size() / most_samples + 1;
    const auto center = [](const Entry& entry) { return entry.box.low + entry.box.high; };
    Box centers;
    for (std::size_t index = 0; index < entries.size(); index += stride) {
        centers.include({center(entries[index]), center(entries[index])});
    }
    const glm::vec3 extent = centers.high - centers.low;
    const int axis = extent.z > std::max(extent.x, extent.y) ? 2 : extent.y > extent.x ? 1 : 0;
    if (extent[axis] < 1e-20F || depth > deepest_heuristic) {
        return entries.size() / 2;
    }
    const auto bin_of = [&, scale = bins / extent[axis]](const Entry& entry) {
        const float place = (entry.box.low[axis] + entry.box.high[axis] - centers.low[axis]) * scale;
        return static_cast<int>(std::clamp(place, 0.0F, bins - 1.0F));
    };
    std::array<Box, bins> above;
    std::array<float, bins> counts{};
    float count_above = 0;
    for (std::size_t index = 0; index < entries.size(); index += stride) {
        const int bin = bin_of(entries[index]);
        above[bin].include(entries[index].box);
        ++counts[bin];
        ++count_above;
    }
    std::array<Box, bins> below = above;
    for (int bin = 1; bin < bins; ++bin) {
        below[bin].include(below[bin - 1]);
        above[bins - 1 - bin].include(above[bins - bin]);
    }
    int best = 1;
    float least = std::numeric_limits<float>::infinity();
    float count_below = 0;
    for (int bin = 1; bin < bins; ++bin) {
        count_below += counts[bin - 1];
        count_above -= counts[bin - 1];
        const float cost = surface_of(below[bin - 1]) * count_below + surface_of(above[bin]) * count_above;
        if (cost < least) {
            least = cost;
            best = bin;
        }
    }
    const bool low_first = below[best - 1].high.z > above[best].high.z;
    const auto is_first = [&](const Entry& entry) { return (bin_of(entry) < best) == low_first; };
    return std::partition(entries.begin(), entries.end(), is_first) - entries.begin();
}

void BoxTree::build(std::uint32_t first, std::uint32_t last, int depth, std::vector<Node>& nodes) {
    const std::size_t own = nodes.size();
    nodes.push_back({.first = first, .last = last});
    Box box;
    if (last - first <= leaf_size) {
        for (std::uint32_t entry = first; entry < last; ++entry) {
            box.include(entries_[entry].box);
        }
    } else {
        const auto middle =
            first + static_cast<std::uint32_t>(split({&entries_[first], last - first}, depth));
        if (depth < deepest_thread && std::min(middle - first, last - middle) > worth_a_thread) {
            std::vector<Node> second;
            parallel_for(2, [&](std::size_t half) {
                half == 0 ? build(first, middle, depth + 1, nodes) : build(middle, last, depth + 1, second);
            });
            const auto offset = static_cast<std::uint32_t>(nodes.size());
            for (const Node& node : second) {
                nodes.emplace_back(node).skip += offset;
            }
        } else {
            build(first, middle, depth + 1, nodes);
            build(middle, last, depth + 1, nodes);
        }
        box = nodes[own + 1].box;
        box.include(nodes[nodes[own + 1].skip].box);
    }
    nodes[own].box = box;
    nodes[own].skip = static_cast<std::uint32_t>(nodes.size());
}

} // namespace inkpass::drawing
