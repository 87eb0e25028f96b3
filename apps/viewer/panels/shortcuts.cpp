#include "viewer/panels/shortcuts.hpp"

#include "viewer/panels/controls.hpp"

namespace viewer {

void show_shortcuts(bool opens) {
    constexpr const char* title = "Shortcuts";
    constexpr std::array<std::array<const char*, 2>, 21> rows{
        {{"Drag, arrows", "Orbit"},
         {"Right or Shift drag", "Pan"},
         {"Wheel, +, -", "Zoom"},
         {"Double click", "Centre on a point"},
         {"W A S D, Q E", "Move level, down and up"},
         {"G", "Walk"},
         {"1 to 5", "The plan and the elevations"},
         {"O, F", "Orthographic; frame the scene"},
         {"F1 to F5", "The panels"},
         {"N, Delete", "Add or remove a layer"},
         {"M", "Pick objects for the layer"},
         {"B", "Before and after"},
         {"Space", "Play or pause"},
         {"Ctrl+F", "Search the objects"},
         {"Ctrl+Z, Ctrl+Y", "Undo and redo"},
         {"Ctrl+O", "Open"},
         {"Ctrl+S", "Save; with Shift, under a new name"},
         {"Ctrl+E", "Export a picture or a drawing"},
         {"Ctrl+C", "Copy the command for this picture"},
         {"Ctrl+Q", "Quit"},
         {"?", "This list"}}};
    if (opens) {
        ImGui::OpenPopup(title);
    }
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({em(30), 0});
    if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) {
        return;
    }
    for (const auto& [keys, action] : rows) {
        ImGui::TextUnformatted(keys);
        ImGui::SameLine(em(11));
        ImGui::TextDisabled("%s", action);
    }
    if (row_button("Close", 0, 1, {}, true) || ImGui::IsKeyPressed(GLFW_KEY_ESCAPE) ||
        ImGui::IsKeyPressed(GLFW_KEY_ENTER)) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
}

} // namespace viewer
