// The view is saved beside the look, as NAME.view.json, so that the look stays one that any program can read.
#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// The workspace must have a scene.
void write_view(const Workspace& workspace, const std::filesystem::path& look);

struct SavedSubject {
    std::string name;
    apps::UpAxis up = apps::UpAxis::y;
};

/// The scene that a look was saved on. Nothing if it has no view, or none that can be read.
std::optional<SavedSubject> saved_subject(const std::filesystem::path& look);

/// Does nothing unless the look has a view of the workspace's scene. A broken one throws, and changes
/// nothing.
void restore_view(Workspace& workspace, const std::filesystem::path& look);

} // namespace viewer
