#pragma once

#include <glm/glm.hpp>

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace inkpass::drawing {

/// Gives points of a plane numbers. A point takes that of the nearest earlier one within a radius.
class Welder {
public:
    explicit Welder(double radius) : radius_{radius} {}

    std::uint32_t number_of(glm::dvec2 point) {
        auto nearest = static_cast<std::uint32_t>(points_.size());
        double least = radius_;
        const Cell low = cell_of(point - radius_);
        const Cell high = cell_of(point + radius_);
        for (std::int64_t y = low.y; y <= high.y; ++y) {
            for (std::int64_t x = low.x; x <= high.x; ++x) {
                for (auto [entry, end] = cells_.equal_range(key_of({x, y})); entry != end; ++entry) {
                    if (const double distance = glm::distance(points_[entry->second], point);
                        distance < least) {
                        least = distance;
                        nearest = entry->second;
                    }
                }
            }
        }
        if (nearest == points_.size()) {
            points_.push_back(point);
            cells_.emplace(key_of(cell_of(point)), nearest);
        }
        return nearest;
    }

    /// By number.
    [[nodiscard]] const std::vector<glm::dvec2>& points() const { return points_; }

private:
    using Cell = glm::vec<2, std::int64_t>;

    [[nodiscard]] Cell cell_of(glm::dvec2 point) const {
        return glm::floor(glm::clamp(point / (8 * radius_), -1e18, 1e18));
    }
    static std::uint64_t key_of(Cell cell) {
        return static_cast<std::uint64_t>(cell.x) * 0x9E3779B97F4A7C15U + static_cast<std::uint64_t>(cell.y);
    }

    double radius_;
    std::vector<glm::dvec2> points_;
    std::unordered_multimap<std::uint64_t, std::uint32_t> cells_;
};

} // namespace inkpass::drawing
