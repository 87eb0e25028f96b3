#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <limits>

namespace apps {

/// An axis-aligned box. It starts out empty.
struct Bounds {
    glm::vec3 min{std::numeric_limits<float>::infinity()};
    glm::vec3 max{-std::numeric_limits<float>::infinity()};

    void include(glm::vec3 point);

    [[nodiscard]] bool empty() const { return min.x > max.x; }
    [[nodiscard]] glm::vec3 center() const { return (min + max) * 0.5F; }
    [[nodiscard]] glm::vec3 size() const { return max - min; }
    [[nodiscard]] float radius() const;
    [[nodiscard]] std::array<glm::vec3, 8> corners() const;
};

struct Camera {
    glm::vec3 eye{0.0F, 0.0F, 1.0F};
    glm::vec3 at{};
    float fov = 30.0F; ///< Vertical, in degrees.

    /// An orthographic camera sees at every distance what the perspective one sees at `at`.
    bool orthographic = false;

    /// Y is up; looking straight down, -Z (north) is.
    [[nodiscard]] glm::mat4 view() const;

    /// Half the height of what is seen at `at`.
    [[nodiscard]] float half_height() const;
    void set_half_height(float half);

    /// The camera at another distance from `at`, with the field of view that shows as much there.
    [[nodiscard]] Camera backed_off(float distance) const;

    bool operator==(const Camera&) const = default;
};

} // namespace apps
