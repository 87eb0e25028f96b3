#pragma once

#include "import/images/image.hpp"
#include "scene/scene.hpp"

namespace apps {

Texture texture_from(const Image& image);

/// Decides what the alpha of a colour map means where the file leaves that open: holes, as between leaves, or
/// glass if hardly any of it is solid.
void interpret_alpha(Material& material, const Texture& color_map);

} // namespace apps
