#include "drawing/lines/lines.hpp"

#include <algorithm>

namespace inkpass::drawing {
namespace {

/// Where a pen can start a line.
struct Start {
    glm::dvec2 point;
    std::uint32_t line;
    std::uint32_t index; ///< Of that point in the line.
};

/// A k-d tree in an array, with each node in the middle of its range. A search skips the lines that are
/// drawn, and notes the branches that hold no others.
class Starts {
public:
    explicit Starts(const std::vector<Polyline>& lines) : drawn_(lines.size()) {
        for (std::uint32_t line = 0; line < lines.size(); ++line) {
            const auto count = static_cast<std::uint32_t>(lines[line].points.size());
            const std::uint32_t stride = std::max(lines[line].closed ? count / 4 : count - 1, 1U);
            for (std::uint32_t index = 0; index < count; index += stride) {
                starts_.push_back({lines[line].points[index], line, index});
            }
        }
        exhausted_.resize(starts_.size());
        build(0, starts_.size(), 0);
    }

    /// The nearest start of a line that is not drawn yet. That line then counts as drawn.
    Start take_nearest(glm::dvec2 pen) {
        pen_ = pen;
        least_ = std::numeric_limits<double>::infinity();
        search(0, starts_.size(), 0, {0, 0});
        drawn_[nearest_.line] = true;
        return nearest_;
    }

private:
    void build(std::size_t first, std::size_t last, int axis) {
        if (last - first > 1) {
            const std::size_t middle = (first + last) / 2;
            std::ranges::nth_element(std::span{starts_}.subspan(first, last - first),
                                     std::span{starts_}.subspan(middle).begin(), {},
                                     [axis](const Start& start) { return start.point[axis]; });
            build(first, middle, 1 - axis);
            build(middle + 1, last, 1 - axis);
        }
    }

    /// `gap` is from the pen to the range's cell. Returns whether the range is known to be exhausted.
    bool search(std::size_t first, std::size_t last, int axis, glm::dvec2 gap) {
        const std::size_t middle = (first + last) / 2;
        if (first == last || exhausted_[middle]) {
            return true;
        }
        if (glm::dot(gap, gap) >= least_) {
            return false;
        }
        const Start& start = starts_[middle];
        const glm::dvec2 way = start.point - pen_;
        if (!drawn_[start.line] && glm::dot(way, way) < least_) {
            least_ = glm::dot(way, way);
            nearest_ = start;
        }
        std::pair near{first, middle};
        std::pair far{middle + 1, last};
        if (way[axis] < 0) {
            std::swap(near, far);
        }
        const bool near_exhausted = search(near.first, near.second, 1 - axis, gap);
        gap[axis] = way[axis];
        const bool far_exhausted = search(far.first, far.second, 1 - axis, gap);
        exhausted_[middle] = near_exhausted && far_exhausted && drawn_[start.line];
        return exhausted_[middle];
    }

    std::vector<Start> starts_;
    std::vector<bool> exhausted_;
    std::vector<bool> drawn_;
    glm::dvec2 pen_{};
    Start nearest_{};
    double least_ = 0;
};

} // namespace

void order_for_pen(std::vector<Polyline>& lines) {
    Starts starts{lines};
    std::vector<Polyline> ordered;
    for (glm::dvec2 pen{0, 0}; ordered.size() < lines.size();) {
        const Start start = starts.take_nearest(pen);
        Polyline& line = ordered.emplace_back(std::move(lines[start.line]));
        if (line.closed) {
            std::rotate(line.points.begin(), line.points.begin() + start.index, line.points.end());
        } else if (start.index > 0) {
            std::ranges::reverse(line.points);
        }
        pen = line.closed ? line.points.front() : line.points.back();
    }
    lines = std::move(ordered);
}

} // namespace inkpass::drawing
