#pragma once

#include <glm/glm.hpp>

#include <array>
#include <span>

namespace inkpass::drawing {

/// The value of a plane's equation at a point.
inline double side_of(const glm::dvec4& plane, const glm::dvec3& point) {
    return plane.x * point.x + plane.y * point.y + plane.z * point.z + plane.w;
}

/// A flat, convex polygon in space. Each clip adds one corner at most.
class Convex {
public:
    static constexpr std::size_t capacity = 32;

    // NOLINTNEXTLINE(modernize-use-equals-default): the corners are left unset, as clearing them is slow
    Convex() {}
    explicit Convex(std::span<const glm::dvec3> corners) {
        for (const glm::dvec3& corner : corners) {
            add(corner);
        }
    }
    Convex(const Convex& other) : Convex{other.corners()} {}
    Convex& operator=(const Convex& other) {
        size_ = other.size_;
        for (std::size_t index = 0; index < size_; ++index) {
            corners_[index] = other.corners_[index];
        }
        return *this;
    }
    ~Convex() = default;

    void add(const glm::dvec3& corner) {
        if (size_ < capacity) {
            corners_[size_++] = corner;
        }
    }

    [[nodiscard]] std::span<const glm::dvec3> corners() const { return {corners_.data(), size_}; }
    [[nodiscard]] bool empty() const { return size_ < 3; }

    /// The part on the plane's positive side. Two polygons that share an edge get the very same new corner.
    [[nodiscard]] Convex clipped(const glm::dvec4& plane) const {
        Convex kept;
        if (empty()) {
            return kept;
        }
        glm::dvec3 from = corners_[size_ - 1];
        double before = side_of(plane, from);
        for (const glm::dvec3& to : corners()) {
            const double after = side_of(plane, to);
            if (before > 0 && after < 0) {
                kept.add(from + (to - from) * (before / (before - after)));
            } else if (before < 0 && after > 0) {
                kept.add(to + (from - to) * (after / (after - before)));
            }
            if (after >= 0) {
                kept.add(to);
            }
            from = to;
            before = after;
        }
        return kept;
    }

    /// About its width where it is narrowest, to within a factor of two.
    [[nodiscard]] double width() const {
        glm::dvec3 area{0};
        double reach = 0;
        for (std::size_t index = 1; index < size_; ++index) {
            const glm::dvec3 spoke = corners_[index] - corners_[0];
            area += glm::cross(corners_[index - 1] - corners_[0], spoke);
            reach = std::max(reach, glm::dot(spoke, spoke));
        }
        return reach > 0 ? std::sqrt(glm::dot(area, area) / reach) / 2 : 0.0;
    }

private:
    std::array<glm::dvec3, capacity> corners_;
    std::size_t size_ = 0;
};

} // namespace inkpass::drawing
