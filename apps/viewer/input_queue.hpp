#pragma once

#include <glm/vec2.hpp>

#include <array>
#include <deque>

namespace viewer {

/// Hands Dear ImGui one press or release a frame. It only looks at the state that it finds at each frame, and
/// would miss whatever is clicked or typed while a slow picture is drawn.
class InputQueue {
public:
    void move(glm::vec2 position) { events_.push_back({.kind = Kind::move, .vector = position}); }
    void scroll(glm::vec2 amount) { events_.push_back({.kind = Kind::scroll, .vector = amount}); }
    void click(int button, bool down) { events_.push_back({Kind::button, button, down}); }
    void press(int key, bool down) { events_.push_back({Kind::key, key, down}); }
    void type(unsigned character) { events_.push_back({Kind::character, static_cast<int>(character)}); }

    [[nodiscard]] bool empty() const { return events_.empty(); }

    /// Removes a waiting press of this key, if there is one.
    bool take_press(int key);

    /// Sets Dear ImGui's input for the coming frame. With `hold`, the waiting events go on waiting.
    void feed(bool hold);

private:
    enum class Kind { move, scroll, button, key, character };
    struct Event {
        Kind kind = Kind::move;
        int code = 0;
        bool down = false;
        glm::vec2 vector{};
    };

    void advance();

    std::deque<Event> events_;
    glm::vec2 pointer_{-1.0F};
    std::array<bool, 3> buttons_{};
};

} // namespace viewer
