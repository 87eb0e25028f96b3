#pragma once

#include "viewer/panels/sidebar.hpp"
#include "viewer/picture_view.hpp"
#include "viewer/window.hpp"

namespace viewer {

/// The main loop.
class App {
public:
    explicit App(Window& window);

    Workspace& workspace() { return workspace_; }

    /// Returns when the user has closed the window.
    void run();

private:
    void draw();
    void run_jobs();
    void show_progress(const std::string& label, float done);

    Window& window_;
    Workspace workspace_{inkpass::Context{glfwGetProcAddress}};
    LiveView live_view_{workspace_.context};
    Sidebar sidebar_{workspace_};
    PictureView picture_;
    glm::vec2 room_{0.0F}; ///< For the picture, in the last frame.
    bool moving_ = false;
};

} // namespace viewer
