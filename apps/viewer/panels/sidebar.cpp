#include "viewer/panels/sidebar.hpp"

#include "files/files.hpp"
#include "scene/framing.hpp"
#include "viewer/command_line.hpp"
#include "viewer/navigation.hpp"
#include "viewer/panels/controls.hpp"
#include "viewer/panels/scene_panel.hpp"
#include "viewer/panels/shortcuts.hpp"

#include <fmt/core.h>

#include <iostream>
#include <utility>

namespace viewer {
namespace {

bool pressed(int key) {
    return ImGui::IsKeyPressed(key, false);
}

/// Whether the character was typed, on whatever key the layout has it.
bool typed(ImWchar character) {
    return ImGui::GetIO().InputQueueCharacters.contains(character);
}

void toggle_tool(Workspace& workspace, Tool tool) {
    workspace.tool = workspace.tool == tool ? Tool::orbit : tool;
}

const char* hint_for(Tool tool) {
    if (tool == Tool::mask) {
        return "Click objects to add them to the selected layer's mask, or to take them out.";
    }
    return tool == Tool::walk
               ? "Click where to stand, and drag to look around. WASD walks; Q and E go down and up."
               : "Drag to orbit, right-drag to pan, scroll to zoom. Press ? for all the shortcuts.";
}

} // namespace

void Sidebar::ask_to_open() {
    dialog_.ask({.title = "Open a model, map, imposter, photograph, look or storyline",
                 .verb = "Open",
                 .accept = [this](const std::filesystem::path& path) {
                     workspace_.open(path.string());
                     return "";
                 }});
}

void Sidebar::ask_to_export() {
    if (workspace_.subject.serial != 0) {
        dialog_.ask(exporter_.question());
    }
}

void Sidebar::save(bool choose_file, const std::function<void()>& then) {
    LookDocument& document = workspace_.document;
    const auto accept = [this, then](const std::filesystem::path& path) {
        if (!workspace_.attempt([&] { workspace_.save(path); })) {
            return workspace_.message;
        }
        workspace_.say("Saved " + path.string());
        then();
        return std::string{};
    };
    if (document.has_file() && !choose_file) {
        accept(document.source());
    } else {
        dialog_.ask({"Save the look", "Save", document.has_file() ? document.source() : "look.json", accept});
    }
}

void Sidebar::copy_command() {
    const auto copy = [this] {
        workspace_.attempt([&] {
            const std::string command = command_line(workspace_);
            ImGui::SetClipboardText(command.c_str());
            std::cout << command << std::endl;
            workspace_.say("The command for this picture is on the clipboard.");
        });
    };
    if (workspace_.document.has_unsaved_changes()) { // the command names the look's file
        save(true, copy);
    } else {
        copy();
    }
}

void Sidebar::ask_to_quit() {
    asks_to_quit_ = workspace_.document.has_unsaved_changes();
    has_quit_ = !asks_to_quit_;
}

void Sidebar::follow_file_keys() {
    const bool shift = ImGui::GetIO().KeyShift;
    if (pressed(GLFW_KEY_O)) {
        ask_to_open();
    } else if (pressed(GLFW_KEY_S)) {
        save(shift);
    } else if (pressed(GLFW_KEY_E)) {
        ask_to_export();
    } else if (pressed(GLFW_KEY_F)) {
        tab_ = Tab::objects;
        objects_.offer_search();
    } else if (pressed(GLFW_KEY_C)) {
        copy_command();
    } else if (pressed(GLFW_KEY_Y) || (pressed(GLFW_KEY_Z) && shift)) {
        workspace_.redo();
    } else if (pressed(GLFW_KEY_Z)) {
        workspace_.undo();
    } else if (pressed(GLFW_KEY_Q)) {
        ask_to_quit();
    }
}

void Sidebar::follow_view_keys() {
    for (const Tab tab : {Tab::layers, Tab::looks, Tab::scene, Tab::profiler, Tab::objects}) {
        tab_ = pressed(GLFW_KEY_F1 + static_cast<int>(tab)) ? tab : tab_;
    }
    for (std::size_t view = 0; view < apps::named_views.size(); ++view) {
        if (typed(static_cast<ImWchar>('1' + view))) {
            show_named_view(workspace_, view);
        }
    }
    workspace_.split = workspace_.split != pressed(GLFW_KEY_B);
    workspace_.playing = workspace_.playing != pressed(GLFW_KEY_SPACE);
    if (pressed(GLFW_KEY_N)) {
        tab_ = Tab::layers;
        layers_.offer_effects();
    } else if (pressed(GLFW_KEY_DELETE)) {
        remove_selected_layer(workspace_);
    } else if (pressed(GLFW_KEY_M) || pressed(GLFW_KEY_G)) {
        toggle_tool(workspace_, pressed(GLFW_KEY_M) ? Tool::mask : Tool::walk);
    } else if (pressed(GLFW_KEY_F)) {
        workspace_.frame_scene();
    } else if (pressed(GLFW_KEY_O)) {
        toggle_orthographic(workspace_);
    } else if ((typed('+') || typed('=') || typed('-')) && workspace_.subject.scene) {
        const float factor = typed('-') ? 0.8F : 1.25F;
        if (workspace_.settings.stereo == apps::Stereo::none) {
            zoom(workspace_.settings.camera, factor, workspace_.subject.scene->bounds.radius());
        } else {
            workspace_.world_scale = std::clamp(workspace_.world_scale * factor, 0.1F, 10.0F);
        }
    }
}

void Sidebar::show_toolbar() {
    LookDocument& document = workspace_.document;
    if (row_button("Open", 0, 4, "A model, map, imposter, photograph, look or storyline (Ctrl+O)")) {
        ask_to_open();
    }
    if (row_button("Save", 1, 4, "Save the look and the view (Ctrl+S). With Shift, under a new name.")) {
        save(ImGui::GetIO().KeyShift);
    }
    if (row_button("Export", 2, 4, "Write the picture, or its lines as SVG, PDF or DXF (Ctrl+E)")) {
        ask_to_export();
    }
    if (row_button("Command", 3, 4, "Copy the command line that draws this picture (Ctrl+C)")) {
        copy_command();
    }
    ImGui::BeginDisabled(!document.can_undo());
    if (row_button("Undo", 0, 4, "Ctrl+Z")) {
        workspace_.undo();
    }
    ImGui::EndDisabled();
    ImGui::BeginDisabled(!document.can_redo());
    if (row_button("Redo", 1, 4, "Ctrl+Y")) {
        workspace_.redo();
    }
    ImGui::EndDisabled();
    if (row_button("Walk", 2, 4, "Go down into the scene (G)", workspace_.tool == Tool::walk)) {
        toggle_tool(workspace_, Tool::walk);
    }
    workspace_.split =
        workspace_.split !=
        row_button("Compare", 3, 4, "Split the picture into before and after (B)", workspace_.split);

    ImGui::Dummy({0, em(0.3F)});
    int index = 0;
    for (const char* name : {"Layers", "Looks", "Scene", "Profiler", "Objects"}) {
        const auto tab = static_cast<Tab>(index++);
        tab_ = row_button(name, index - 1, 5, fmt::format("F{}", index), tab == tab_) ? tab : tab_;
    }
}

void Sidebar::show_panel(LiveView& live_view) {
    workspace_.shows_handles = tab_ == Tab::scene;
    has_work_ = tab_ == Tab::looks && looks_.show(workspace_, live_view.is_draft());
    if (tab_ == Tab::layers) {
        layers_.show(workspace_);
    } else if (tab_ == Tab::scene) {
        show_scene_panel(workspace_);
    } else if (tab_ == Tab::profiler) {
        profiler_.show(workspace_, live_view);
    } else if (tab_ == Tab::objects) {
        objects_.show(workspace_);
    }
}

void Sidebar::show_footer(const LiveView& live_view) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::GetWindowDrawList()->AddLine(corner, {corner.x + ImGui::GetContentRegionAvail().x - 1, corner.y},
                                        ImGui::GetColorU32(ImGuiCol_Separator));
    ImGui::Spacing();
    if (workspace_.document.can_recover()) {
        label("An unsaved look", "It was replaced or closed before it was saved");
        if (row_button("Recover", 0, 2)) {
            workspace_.document.recover();
        }
        if (row_button("Discard", 1, 2)) {
            workspace_.document.discard_recovery();
        }
    }
    workspace_.playing =
        workspace_.playing != ImGui::Button(workspace_.playing ? "Pause###play" : "Play###play", {em(4), 0});
    tooltip("Run the clock, for a storyline or an animated scene or look (Space)");
    if (workspace_.storyline) {
        ImGui::SameLine();
        ImGui::Checkbox("Camera", &workspace_.follows_storyline);
        tooltip("Let the storyline move the camera");
    }
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-FLT_MIN);
    ImGui::SliderFloat("##time", &workspace_.settings.time, 0, workspace_.duration(), "%.2f s",
                       ImGuiSliderFlags_AlwaysClamp);

    if (!live_view.error().empty()) {
        error_text(live_view.error());
    }
    if (workspace_.message_is_error) {
        error_text(workspace_.message);
    } else if (!workspace_.message.empty()) {
        wrapped_text(workspace_.message);
    }
    wrapped_text(hint_for(workspace_.tool), ImGuiCol_TextDisabled);
}

void Sidebar::show_quit_question() {
    constexpr const char* title = "The look has unsaved changes";
    if (std::exchange(asks_to_quit_, false)) {
        ImGui::OpenPopup(title);
    }
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({em(24), 0});
    if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) {
        return;
    }
    const bool saves = row_button("Save and quit", 0, 3, {}, true) || pressed(GLFW_KEY_ENTER);
    if (row_button("Discard", 1, 3)) {
        workspace_.document.discard_recovery();
        has_quit_ = true;
    }
    if (row_button("Cancel", 2, 3) || pressed(GLFW_KEY_ESCAPE) || saves) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
    if (saves) {
        save(false, [this] { has_quit_ = true; });
    }
}

void Sidebar::show(LiveView& live_view, glm::vec2 size, bool has_keys) {
    const std::string& source = workspace_.document.source();
    if (std::exchange(source_, source) != source && apps::extension_of(source) == ".fs") {
        tab_ = Tab::layers; // where its inputs are
    }
    if (has_keys) {
        ImGui::GetIO().KeyCtrl ? follow_file_keys() : follow_view_keys();
    }
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(to_imgui(size));
    ImGui::Begin("Sidebar", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    show_toolbar();

    // The panel reaches the window's edges and brings its own padding, so that its scroll bar takes none of
    // it.
    ImGui::SetCursorPosX(0);
    ImGui::PushID(static_cast<int>(tab_));
    ImGui::BeginChild("panel", {size.x, -std::min(footer_height_, size.y / 2)}, false,
                      ImGuiWindowFlags_AlwaysUseWindowPadding);
    show_panel(live_view);
    ImGui::EndChild();
    ImGui::PopID();

    const float footer_top = ImGui::GetCursorPosY();
    show_footer(live_view);
    footer_height_ = ImGui::GetCursorPosY() - footer_top;
    ImGui::End();
    show_quit_question();
    show_shortcuts(has_keys && typed('?'));
    dialog_.show();
}

} // namespace viewer
