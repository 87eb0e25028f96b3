#include "viewer/input_queue.hpp"

#include "viewer/toolkit.hpp"

#include <algorithm>

namespace viewer {

bool InputQueue::take_press(int key) {
    return std::erase_if(events_, [&](const Event& event) {
               return event.kind == Kind::key && event.code == key && event.down;
           }) > 0;
}

void InputQueue::advance() {
    ImGuiIO& io = ImGui::GetIO();
    bool moved = false;
    for (; !events_.empty() && (events_.front().kind == Kind::move || events_.front().kind == Kind::scroll);
         events_.pop_front()) {
        const Event& event = events_.front();
        pointer_ = event.kind == Kind::move ? event.vector : pointer_;
        io.MouseWheel += event.kind == Kind::scroll ? event.vector.y : 0.0F;
        moved = true;
    }
    if (events_.empty() ||
        (moved && events_.front().kind == Kind::button)) { // a control must be hovered first
        return;
    }
    if (const Event event = events_.front(); event.kind != Kind::character) {
        events_.pop_front();
        if (event.kind == Kind::button && event.code < std::ssize(buttons_)) {
            buttons_[event.code] = event.down;
        } else if (event.kind == Kind::key && event.code >= 0 && event.code < std::ssize(io.KeysDown)) {
            io.KeysDown[event.code] = event.down;
        }
    }
    for (; !events_.empty() && events_.front().kind == Kind::character; events_.pop_front()) {
        io.AddInputCharacter(events_.front().code);
    }
}

void InputQueue::feed(bool hold) {
    if (!hold) {
        advance();
    }
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = to_imgui(pointer_);
    std::ranges::copy(buttons_, io.MouseDown);
    io.KeyCtrl = io.KeysDown[GLFW_KEY_LEFT_CONTROL] || io.KeysDown[GLFW_KEY_RIGHT_CONTROL];
    io.KeyShift = io.KeysDown[GLFW_KEY_LEFT_SHIFT] || io.KeysDown[GLFW_KEY_RIGHT_SHIFT];
    io.KeyAlt = io.KeysDown[GLFW_KEY_LEFT_ALT];
}

} // namespace viewer
