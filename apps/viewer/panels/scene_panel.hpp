#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// The choice of scene, and its camera, light, material, sections and waves.
void show_scene_panel(Workspace& workspace);

/// An orthographic plan or elevation that holds the whole scene.
void show_named_view(Workspace& workspace, std::size_t index);
void toggle_orthographic(Workspace& workspace);

} // namespace viewer
