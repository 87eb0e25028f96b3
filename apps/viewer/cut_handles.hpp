#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// A frame in the picture about each section cut, with a knob that drags the cut along its normal.
class CutHandles {
public:
    /// Call it while the picture is Dear ImGui's last item. Returns whether it has taken the mouse.
    bool follow_mouse(Workspace& workspace, glm::vec2 corner, glm::vec2 size);
    void draw(const Workspace& workspace, glm::vec2 corner, glm::vec2 size) const;

private:
    std::optional<std::size_t> held_; ///< The index of the section that is dragged, or that the mouse is on.
    glm::vec2 pull_{};                ///< How far it moves for each pixel of the mouse.
};

} // namespace viewer
