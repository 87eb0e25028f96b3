// The scenes that are generated, and need no file.
#pragma once

#include "scene/scene.hpp"

#include <span>
#include <string_view>

namespace apps {

struct BuiltinScene {
    std::string_view name;
    Scene (*make)();
};

std::span<const BuiltinScene> builtin_scenes();

} // namespace apps
