#pragma once

#include "viewer/cut_handles.hpp"
#include "viewer/live_view.hpp"

namespace viewer {

/// Shows the picture beside the panels, and turns what the mouse and the keys do there into camera moves.
class PictureView {
public:
    /// The corner and the size are in Dear ImGui's units.
    void show(Workspace& workspace, LiveView& live_view, glm::vec2 corner, glm::vec2 size, bool busy);

private:
    void draw_eyes(const Workspace& workspace, const LiveView& live_view, glm::vec2 corner,
                   glm::vec2 size) const;
    void follow_mouse(Workspace& workspace, const LiveView& live_view, glm::vec2 corner, glm::vec2 size);

    CutHandles handles_;
    float split_ = 0.5F; ///< Of the picture's width.
    bool drags_split_ = false;
    bool dragged_ = false;
};

/// Steers with the keys that are held, and returns whether there are any.
bool steer_with_keys(Workspace& workspace);

} // namespace viewer
