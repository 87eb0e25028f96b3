#pragma once

#include "import/images/image.hpp"

#include <glm/mat4x4.hpp>

namespace apps {

/// Renderers write normals in world space, and no camera. This gives the rotation that best turns them into
/// the normals of the depth pass, which are in view space. `distances` holds 0 for the background.
glm::mat4 fit_view_to_normals(const Image& normals, const Image& distances, const glm::mat4& projection);

} // namespace apps
