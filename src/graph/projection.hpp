// Brings any camera into one standard form, so that nothing after it depends on a host's conventions.
#pragma once

#include <inkpass/frame.hpp>

#include <glm/mat3x3.hpp>

namespace inkpass::graph {

/// Two matrices with the same product as the host's. In their view space x runs along the picture's rows, y
/// is up, and the camera looks along -z, from the origin if it is a perspective one.
struct StandardCamera {
    glm::dmat4 view{1.0};
    glm::dmat4 projection{0.0};
    glm::dmat3 turn{1.0}; ///< From the host's view space to this one: a rotation or a reflection.
};

/// Throws for matrices that are singular, transposed, or each in the other's place.
StandardCamera standard_camera(const Frame& frame);

/// Whether an orthographic view volume reaches so evenly to both sides of the eye that the matrix does not
/// show which way the camera looks.
bool hides_handedness(const glm::mat4& projection, DepthEncoding encoding);

} // namespace inkpass::graph
