// The controls that the panels share. Each that edits returns whether it changed its value.
#pragma once

#include "render/settings.hpp"
#include "viewer/toolkit.hpp"
#include "viewer/workspace.hpp"

namespace viewer {

/// Starts a row: the name on the left, and the rest of the width for the next control.
void label(const std::string& name, const std::string& help = {});

void tooltip(const std::string& text);
void heading(const char* text);
void wrapped_text(const std::string& text, ImGuiCol color = ImGuiCol_Text);
void error_text(const std::string& text);

/// One of `count` buttons that share a row. It is lit when `chosen`.
bool row_button(const std::string& text, int index, int count, const std::string& help = {},
                bool chosen = false);

bool choose(const std::string& name, std::size_t& index, const std::vector<std::string>& options,
            const std::string& help = {});
bool slide(const std::string& name, float& value, float low, float high, const char* format = "%.3g");

/// Text that counts once it is entered or left.
bool enter_text(const char* id, std::string& text, const char* hint = "");

/// A row for each parameter, made from its declaration. A refused value becomes the workspace's message.
void edit_effect(Workspace& workspace, inkpass::Effect& effect);

/// The same. Returns the name of the one that changed, or nothing.
std::string edit_settings(Workspace& workspace, apps::Settings settings);

} // namespace viewer
