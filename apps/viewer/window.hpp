#pragma once

#include "viewer/input_queue.hpp"
#include "viewer/toolkit.hpp"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace viewer {

/// The window, its OpenGL context and Dear ImGui.
class Window {
public:
    /// The size is in logical pixels. The scale is the desktop's unless one is given.
    Window(glm::ivec2 size, std::optional<float> scale);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    /// Collects events. When nothing has happened for a few frames, it waits for one, up to `seconds`.
    void wait(double seconds);

    /// Whether an event has come so lately that the controls may look different.
    [[nodiscard]] bool is_restless() const { return restless_frames_ > 0; }

    /// Shows one frame of controls. With `hold_input`, events wait for a later one.
    void frame(const std::function<void()>& draw, bool hold_input = false);

    [[nodiscard]] bool has_waiting_input() const { return !input_.empty(); }
    bool take_escape() { return input_.take_press(GLFW_KEY_ESCAPE); }
    bool take_close_request();
    std::vector<std::string> take_dropped_files();

    void set_title(const std::string& title);
    [[nodiscard]] float scale() const { return scale_; }

private:
    void listen();

    GLFWwindow* window_ = nullptr;
    float scale_ = 1.0F;
    std::string title_;
    InputQueue input_;
    std::vector<std::string> dropped_;
    int restless_frames_ = 0; ///< Dear ImGui takes some frames to settle after an event.
    bool is_stale_ = false;   ///< It has been resized or uncovered.
    int held_frames_ = 0;
    bool had_popup_ = false;
};

} // namespace viewer
