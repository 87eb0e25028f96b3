#pragma once

#include "scene/scene.hpp"

#include <filesystem>

namespace apps {

/// A scene of one imposter, which stands where its model did. `turn` puts it upright.
Scene read_imposter(const std::filesystem::path& path, const glm::dmat4& turn);

} // namespace apps
