#pragma once

#include <inkpass/frame.hpp>

#include <glm/mat3x3.hpp>

namespace inkpass::graph {

/// A frame's matrices and depth convention, boiled down to the coefficients that shaders/graph/frame.glsl
/// uses. View space is that of a StandardCamera, whatever the host's is.
struct Camera {
    glm::mat4 view{1.0F};
    glm::mat4 inverse_view{1.0F};
    glm::mat4 projection{1.0F};
    glm::mat3 normal_to_view{1.0F};
    bool rotates_normals = false; ///< Whether the host's normals need that matrix.
    bool orthographic = false;

    /// At pixel position p and depth d, view xy = (ray.xy * p + ray.zw) * d + shift.xy * p + shift.zw, and x
    /// then gains `skew` times y.
    glm::vec4 ray{0.0F};
    glm::vec4 shift{0.0F};
    float skew = 0.0F;

    /// A stored depth s lies w = gap.x + gap.y * s from the cleared value, which is exact in floats. A tilted
    /// near plane adds dot(tilt, (p, 1)) to w. The depth is then (curve.x + curve.y * w) / (curve.z + curve.w
    /// * w), or for logarithmic depth (2^(curve.x * s) - 1) * curve.y.
    glm::vec2 gap{0.0F};
    glm::vec3 tilt{0.0F};
    glm::vec4 curve{0.0F};
    bool tilted = false;
    bool logarithmic = false;

    /// Depths from here on are background: all of them, and those that were stored as linear depth.
    float sky_distance = 0.0F;
    float far_plane = 0.0F;

    /// How far a depth d may be off, as a polynomial in |d|.
    glm::vec3 error{0.0F};

    /// What `world_position` gives in GLSL.
    [[nodiscard]] glm::vec3 world_position(glm::vec2 position, float depth) const;
};

struct DepthStorage {
    bool linear = false;
    bool floating = false;
    int bits = 24;
};

/// Throws if the matrices cannot be those of a camera.
Camera make_camera(const Frame& frame, glm::ivec2 size, DepthStorage storage);

} // namespace inkpass::graph
