#include "drawing/geometry/spans.hpp"
#include "drawing/geometry/welder.hpp"
#include "drawing/lines/lines.hpp"

#include <numeric>

namespace inkpass::drawing {
namespace {

constexpr std::uint32_t loose_end = ~0U;

/// The ends of segments are numbered so that `end ^ 1` is the other end of the same one.
struct End {
    glm::dvec3 point;
    glm::dvec2 direction; ///< Into its segment.
    std::uint32_t junction;
    std::uint32_t joined_to = loose_end;
};

/// Joins the ends that meet at one junction in pairs, the straightest pair first.
void join_ends(std::span<std::uint32_t> meeting, std::vector<End>& ends) {
    constexpr std::size_t most_compared = 12;
    for (; meeting.size() >= 2; meeting = meeting.subspan(2)) {
        std::pair<std::size_t, std::size_t> best{0, 1};
        double least = 1;
        for (std::size_t second = 1; second < std::min(meeting.size(), most_compared); ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                const double cosine =
                    glm::dot(ends[meeting[first]].direction, ends[meeting[second]].direction);
                if (cosine < least) {
                    least = cosine;
                    best = {first, second};
                }
            }
        }
        std::swap(meeting[0], meeting[best.first]);
        std::swap(meeting[1], meeting[best.second]);
        ends[meeting[0]].joined_to = meeting[1];
        ends[meeting[1]].joined_to = meeting[0];
    }
}

/// Leaves out the points that lie on the way between their neighbours, by Douglas and Peucker's rule.
void simplify(Polyline& line, double tolerance) {
    std::vector<glm::dvec3>& points = line.points;
    if (line.closed) { // the point farthest from any other is a corner
        const auto remoteness = [start = glm::dvec2{points[0]}](glm::dvec2 point) {
            return glm::distance(point, start);
        };
        std::rotate(points.begin(), std::ranges::max_element(points, {}, remoteness), points.end());
        points.push_back(points.front());
    }
    std::vector<glm::dvec3> kept{points.front()};
    std::size_t start = 0;
    for (std::vector<std::size_t> goals{points.size() - 1}; !goals.empty();) {
        const glm::dvec2 way{points[goals.back()] - points[start]};
        std::size_t farthest = start;
        double most = tolerance;
        for (std::size_t index = start + 1; index < goals.back(); ++index) {
            const glm::dvec2 place{points[index] - points[start]};
            const double share =
                std::clamp(glm::dot(place, way) / std::max(glm::dot(way, way), 1e-300), 0.0, 1.0);
            // Of points along a parallel to the way, the first is a corner and the others are not.
            if (const double distance = glm::distance(place, way * share); distance > most) {
                most = distance + tolerance / 4;
                farthest = index;
            }
        }
        if (farthest == start) {
            start = goals.back();
            kept.push_back(points[start]);
            goals.pop_back();
        } else {
            goals.push_back(farthest);
        }
    }
    line.closed = line.closed && kept.size() > 3;
    if (line.closed) {
        kept.pop_back();
    }
    points = std::move(kept);
}

} // namespace

std::vector<Polyline> join_segments(std::span<const Segment> segments, Kind kind, double reach) {
    Welder welder{reach};
    std::vector<End> ends;
    for (const Segment& segment : segments) {
        if (segment.kind != kind) {
            continue;
        }
        const std::uint32_t from = welder.number_of(segment.from);
        const std::uint32_t to = welder.number_of(segment.to);
        if (from != to) {
            const glm::dvec2 direction = glm::normalize(glm::dvec2{segment.to - segment.from});
            ends.push_back({{welder.points()[from], segment.from.z}, direction, from});
            ends.push_back({{welder.points()[to], segment.to.z}, -direction, to});
        }
    }
    std::vector<std::uint32_t> order(ends.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t end) { return ends[end].junction; });
    for (auto first = order.begin(); first != order.end();) {
        const auto last = std::find_if(first, order.end(), [&](std::uint32_t end) {
            return ends[end].junction != ends[*first].junction;
        });
        join_ends({first, last}, ends);
        first = last;
    }

    std::vector<Polyline> lines;
    std::vector<bool> used(ends.size() / 2);
    for (const bool closed : {false, true}) {
        for (std::uint32_t start = 0; start < ends.size(); ++start) {
            if (used[start / 2] || (!closed && ends[start].joined_to != loose_end)) {
                continue;
            }
            Polyline line{.closed = closed};
            if (!closed) {
                line.points.push_back(ends[start].point);
            }
            for (std::uint32_t end = start; end != loose_end && !used[end / 2];
                 end = ends[end ^ 1U].joined_to) {
                used[end / 2] = true;
                line.points.push_back(ends[end ^ 1U].point);
            }
            simplify(line, finest_gap / 4);
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

} // namespace inkpass::drawing
