#pragma once

#include "viewer/live_view.hpp"

namespace viewer {

/// What the graph runs for the picture: each draw with its passes, its time, and what it wrote.
class ProfilerPanel {
public:
    void show(Workspace& workspace, LiveView& live_view);

private:
    void measure(const Workspace& workspace, LiveView& live_view);
    void show_draw(std::size_t index) const;

    inkpass::Plan plan_;
    std::vector<std::vector<apps::Surface>> previews_; ///< For each draw, of each output.
    int measured_ = 0;                                 ///< The live view's serial.
};

} // namespace viewer
