#pragma once

#include "viewer/panels/exporter.hpp"
#include "viewer/panels/layers_panel.hpp"
#include "viewer/panels/looks_panel.hpp"
#include "viewer/panels/objects_panel.hpp"
#include "viewer/panels/profiler_panel.hpp"

namespace viewer {

/// All the controls beside the picture, and their keys.
class Sidebar {
public:
    explicit Sidebar(Workspace& workspace) : workspace_{workspace}, looks_{workspace.context} {}

    /// `has_keys` is off while the keyboard belongs to a text field or a dialog.
    void show(LiveView& live_view, glm::vec2 size, bool has_keys);

    /// Quits, after asking what to do with an unsaved look.
    void ask_to_quit();
    [[nodiscard]] bool has_quit() const { return has_quit_; }

    /// Whether it needs another frame although nothing happens.
    [[nodiscard]] bool has_work() const { return has_work_; }

private:
    enum class Tab { layers, looks, scene, profiler, objects };

    void ask_to_open();
    void ask_to_export();
    void save(
        bool choose_file, const std::function<void()>& then = [] {});
    void copy_command();

    void follow_file_keys();
    void follow_view_keys();
    void show_toolbar();
    void show_panel(LiveView& live_view);
    void show_footer(const LiveView& live_view);
    void show_quit_question();

    Workspace& workspace_;
    LayersPanel layers_;
    LooksPanel looks_;
    ProfilerPanel profiler_;
    ObjectsPanel objects_;
    FileDialog dialog_;
    Exporter exporter_{workspace_};
    Tab tab_ = Tab::looks;
    std::string source_; ///< Of the look that was last shown.
    float footer_height_ = 0;
    bool has_work_ = false;
    bool asks_to_quit_ = false;
    bool has_quit_ = false;
};

} // namespace viewer
