#include "viewer/window.hpp"

#include "files/fail.hpp"
#include "import/images/caption.hpp"

#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>

#include <cmath>
#include <filesystem>
#include <utility>

namespace viewer {
namespace {

constexpr int frames_to_settle = 3;

[[noreturn]] void fail_to_open_window() {
    const char* cause = nullptr;
    glfwGetError(&cause);
    const std::string text = cause != nullptr ? cause : "no reason given";
    glfwTerminate();
    apps::fail("cannot open an OpenGL 4.5 window ({}); `inkpass render` needs none", text);
}

void load_font(float scale) {
    static constexpr std::array<ImWchar, 5> letters{0x20, 0x52F, 0x2010, 0x2026,
                                                    0}; // Latin to Cyrillic, and dashes
    ImFontConfig config;
    config.SizePixels = std::round(15 * scale);
    ImFontAtlas& fonts = *ImGui::GetIO().Fonts;
    if (const std::filesystem::path font = apps::system_font(); !font.empty()) {
        fonts.AddFontFromFileTTF(font.c_str(), config.SizePixels, nullptr, letters.data());
    } else {
        config.SizePixels = std::round(13 * scale);
        fonts.AddFontDefault(&config);
    }
}

/// Neutral greys, which do not tint the eye's judgement of the picture, and one accent.
void set_style(float scale) {
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {10, 10};
    style.FramePadding = {6, 4};
    style.ItemSpacing = {6, 5};
    style.FrameRounding = style.GrabRounding = style.PopupRounding = style.TabRounding = 3;
    style.WindowBorderSize = 0;
    style.ScrollbarSize = 11;
    style.ScaleAllSizes(scale);

    const auto paint = [&](ImVec4 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = color;
        }
    };
    const auto grey = [](float level) { return ImVec4{level, level, level, 1.0F}; };
    paint(grey(0.92F), {ImGuiCol_Text});
    paint(grey(0.62F), {ImGuiCol_TextDisabled});
    paint(grey(0.14F), {ImGuiCol_WindowBg, ImGuiCol_ScrollbarBg});
    paint(grey(0.11F), {ImGuiCol_PopupBg});
    paint(grey(0.21F), {ImGuiCol_FrameBg, ImGuiCol_Tab});
    paint(grey(0.27F), {ImGuiCol_Button, ImGuiCol_Header, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
                        ImGuiCol_Separator, ImGuiCol_TitleBgActive});
    paint(grey(0.35F), {ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TabHovered});
    paint({0.2F, 0.4F, 0.62F, 1.0F}, {ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_TabActive,
                                      ImGuiCol_SliderGrab, ImGuiCol_PlotHistogram});
    paint({0.45F, 0.7F, 0.95F, 1.0F}, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive});
    paint({0, 0, 0, 0.45F}, {ImGuiCol_ModalWindowDimBg});
}

} // namespace

Window::Window(glm::ivec2 size, std::optional<float> scale) {
    if (glfwInit() == GLFW_FALSE) {
        fail_to_open_window();
    }
    if (GLFWmonitor* monitor = glfwGetPrimaryMonitor()) {
        glfwGetMonitorContentScale(monitor, &scale_, nullptr);
    }
    scale_ = scale.value_or(scale_);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    const glm::ivec2 pixels{glm::vec2{size} * scale_};
    window_ = glfwCreateWindow(pixels.x, pixels.y, "Inkpass", nullptr, nullptr);
    if (window_ == nullptr) {
        fail_to_open_window();
    }
    const glm::ivec2 smallest{glm::vec2{640, 480} * scale_};
    glfwSetWindowSizeLimits(window_, smallest.x, smallest.y, GLFW_DONT_CARE, GLFW_DONT_CARE);
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    load_font(scale_);
    set_style(scale_);
    ImGui_ImplGlfw_InitForOpenGL(window_, false);
    ImGui_ImplOpenGL3_Init("#version 450");
    listen();
    restless_frames_ = frames_to_settle;
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void Window::listen() {
    glfwSetWindowUserPointer(window_, this);
    static constexpr auto self = [](GLFWwindow* window) {
        return static_cast<Window*>(glfwGetWindowUserPointer(window));
    };
    glfwSetCursorPosCallback(window_, [](GLFWwindow* window, double x, double y) {
        self(window)->input_.move({x, y});
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* window, double x, double y) {
        self(window)->input_.scroll({x, y});
    });
    glfwSetCharCallback(window_,
                        [](GLFWwindow* window, unsigned character) { self(window)->input_.type(character); });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int) {
        self(window)->input_.click(button, action == GLFW_PRESS);
    });
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int, int action, int) {
        if (action == GLFW_REPEAT) {
            return;
        }
        // GLFW names keys by their place on a US keyboard, but Ctrl+Z belongs on the key that says Z.
        const char* label = glfwGetKeyName(key, 0);
        const bool is_letter = label != nullptr && label[0] >= 'a' && label[0] <= 'z' && label[1] == '\0';
        self(window)->input_.press(is_letter ? GLFW_KEY_A + (label[0] - 'a') : key, action == GLFW_PRESS);
    });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* window) { self(window)->is_stale_ = true; });
    glfwSetFramebufferSizeCallback(window_,
                                   [](GLFWwindow* window, int, int) { self(window)->is_stale_ = true; });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        self(window)->dropped_.insert(self(window)->dropped_.end(), paths, paths + count);
    });
}

void Window::wait(double seconds) {
    if (seconds <= 0 || restless_frames_ > 0 || !input_.empty() || is_stale_) {
        glfwPollEvents();
    } else {
        glfwWaitEventsTimeout(seconds);
    }
    const bool is_calm = !std::exchange(is_stale_, false) && input_.empty() && dropped_.empty() &&
                         glfwWindowShouldClose(window_) == GLFW_FALSE;
    restless_frames_ = is_calm && seconds > 0 ? std::max(restless_frames_ - 1, 0) : frames_to_settle;
}

void Window::frame(const std::function<void()>& draw, bool hold_input) {
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    input_.feed(hold_input || held_frames_ > 0);
    ImGui::NewFrame();
    draw();

    // What is typed next belongs in the text field of a popup that has just opened.
    const bool has_popup = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    held_frames_ = has_popup != had_popup_ ? frames_to_settle : std::max(held_frames_ - 1, 0);
    had_popup_ = has_popup;

    ImGui::Render();
    constexpr std::array backdrop{0.2F, 0.2F, 0.2F, 1.0F};
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearBufferfv(GL_COLOR, 0, backdrop.data());
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

bool Window::take_close_request() {
    const bool requested = glfwWindowShouldClose(window_) == GLFW_TRUE;
    glfwSetWindowShouldClose(window_, GLFW_FALSE);
    return requested;
}

std::vector<std::string> Window::take_dropped_files() {
    return std::exchange(dropped_, {});
}

void Window::set_title(const std::string& title) {
    if (title != title_) {
        title_ = title;
        glfwSetWindowTitle(window_, title.c_str());
    }
}

} // namespace viewer
