#include "viewer/app.hpp"

#include "files/fail.hpp"

#include <chrono>
#include <utility>

namespace viewer {

App::App(Window& window) : window_{window} {}

void App::draw() {
    const ImGuiIO& io = ImGui::GetIO();
    const float sidebar_width = std::round(em(23));
    const glm::vec2 room = glm::max(to_glm(io.DisplaySize) - glm::vec2{sidebar_width, 0}, 2.0F);
    const bool was_resized = std::exchange(room_, room) != room;
    workspace_.settings.size = room * to_glm(io.DisplayFramebufferScale);
    workspace_.settings.size = glm::max(workspace_.settings.size, 2); // a hidden window has no pixels
    workspace_.settings.pixel_scale = window_.scale();
    workspace_.settings.supersample = window_.scale() >= 2 ? 1 : 2; // a dense screen does it for the eye

    const bool has_keys = !io.WantTextInput && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    const bool was_playing = moving_ && workspace_.playing;
    workspace_.advance(was_playing ? io.DeltaTime : 0.0F);
    sidebar_.show(live_view_, {sidebar_width, io.DisplaySize.y}, has_keys);

    const apps::Camera before = workspace_.settings.camera;
    moving_ = (has_keys && steer_with_keys(workspace_)) || workspace_.playing;
    picture_.show(workspace_, live_view_, {sidebar_width, 0}, room,
                  moving_ || ImGui::IsAnyMouseDown() || io.MouseWheel != 0 || window_.has_waiting_input() ||
                      was_resized);
    workspace_.follows_storyline = workspace_.follows_storyline && workspace_.settings.camera == before;
    if (!ImGui::IsAnyItemActive()) { // one drag of a slider is one step
        workspace_.commit();
    }
}

void App::show_progress(const std::string& label, float done) {
    window_.wait(0);
    window_.frame(
        [&] {
            ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
            ImGui::SetNextWindowSize({em(26), 0});
            ImGui::Begin("Progress", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs);
            ImGui::TextWrapped("%s", label.c_str());
            ImGui::ProgressBar(done);
            ImGui::TextDisabled("Esc cancels");
            ImGui::End();
        },
        true);
    if (window_.take_escape()) {
        apps::fail("Cancelled.");
    }
}

void App::run_jobs() {
    using Clock = std::chrono::steady_clock;
    for (; !workspace_.jobs.empty(); workspace_.jobs.pop_front()) {
        const Job& job = workspace_.jobs.front();
        Clock::time_point next_frame = Clock::now() + std::chrono::milliseconds{300};
        workspace_.attempt([&] {
            job.run([&](float done) {
                if (Clock::now() > next_frame) {
                    show_progress(job.label, done);
                    next_frame = Clock::now() + std::chrono::milliseconds{100};
                }
            });
        });
    }
}

void App::run() {
    constexpr double between_looks_at_the_disk = 0.4; // seconds
    constexpr double between_looks_at_a_draft = 0.05;
    window_.frame([&] { draw(); }); // so that the first scene is framed for the picture's true size
    while (!sidebar_.has_quit()) {
        for (const std::string& path : window_.take_dropped_files()) {
            workspace_.open(path);
        }
        run_jobs();
        LookDocument& document = workspace_.document;
        bool reloaded = true; // or failed to, which must show too
        workspace_.attempt([&] {
            const std::optional<std::string> path = document.reload_if_changed();
            reloaded = path.has_value();
            if (path) {
                workspace_.say("Reloaded " + *path);
            }
        });
        if (window_.take_close_request()) {
            sidebar_.ask_to_quit();
        }
        const int shown = live_view_.serial();
        if (window_.is_restless() || reloaded || live_view_.is_draft() || ImGui::IsAnyItemActive()) {
            window_.frame([&] { draw(); });
        }
        const auto short_name = [](const std::string& path) {
            return std::filesystem::path{path}.filename().string();
        };
        window_.set_title(fmt::format("{} - {}{} - Inkpass", short_name(workspace_.subject.name),
                                      short_name(document.source()),
                                      document.has_unsaved_changes() ? "*" : ""));
        const bool is_new = reloaded || live_view_.serial() != shown; // which the panels have yet to see
        const bool has_work = is_new || moving_ || sidebar_.has_work() || !workspace_.jobs.empty();
        window_.wait(has_work                ? 0.0
                     : live_view_.is_draft() ? between_looks_at_a_draft
                                             : between_looks_at_the_disk);
    }
}

} // namespace viewer
