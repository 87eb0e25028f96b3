// GLFW, OpenGL and Dear ImGui, in the order that they need.
#pragma once

#define GLFW_INCLUDE_GLCOREARB
#include <GLFW/glfw3.h>
#include <glm/vec2.hpp>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <cstdint>

namespace viewer {

inline ImVec2 to_imgui(glm::vec2 vector) {
    return {vector.x, vector.y};
}

inline glm::vec2 to_glm(ImVec2 vector) {
    return {vector.x, vector.y};
}

inline ImTextureID texture_id(std::uint32_t texture) {
    return reinterpret_cast<ImTextureID>(std::uintptr_t{texture});
}

/// Lengths in the interface are multiples of the font's size, so that they follow its scale.
inline float em(float count) {
    return count * ImGui::GetFontSize();
}

} // namespace viewer
