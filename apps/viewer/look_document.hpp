#pragma once

#include "render/compositor.hpp"
#include "viewer/file_watch.hpp"

#include <inkpass/look.hpp>

#include <filesystem>
#include <optional>

namespace viewer {

/// What the history holds of a scene. The camera is no part of it.
struct SceneSettings {
    apps::RenderOptions options;
    glm::vec2 sun{};
    apps::Stereo stereo = apps::Stereo::none;

    bool operator==(const SceneSettings&) const = default;
};

/// The look that is being edited, its file, and its history. Opening or reloading a look is a step like any
/// other and can be undone. Unsaved work is also kept in a recovery file, which outlives a crash.
class LookDocument {
public:
    /// Edit this freely, then call `commit`.
    inkpass::Look& look() { return now_.look; }
    [[nodiscard]] const inkpass::Look& look() const { return now_.look; }

    /// The built-in look's name, or the file's path.
    [[nodiscard]] const std::string& source() const { return now_.source; }

    /// Whether that is a file to save the look in, which a shader file is not.
    [[nodiscard]] bool has_file() const { return now_.is_file; }
    [[nodiscard]] bool has_unsaved_changes() const { return now_.look != now_.saved; }

    /// These share the look's history.
    SceneSettings& scene() { return now_.scene; }

    /// For another scene: every step of the history gets these settings, and steps that held no more go.
    void start_scene(const SceneSettings& settings);

    /// Ends a step of the history, if the look or the scene's settings have changed.
    void commit();
    [[nodiscard]] bool can_undo() const { return !past_.empty(); }
    [[nodiscard]] bool can_redo() const { return !future_.empty(); }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }

    /// These throw, and then change nothing.
    void open(const std::string& name);
    void save(const std::filesystem::path& path);

    /// Reads again the look's file, or one of its shaders, if that has changed on disk, and returns its path.
    /// A look that failed to open is tried again too. A broken file throws, once.
    std::optional<std::string> reload_if_changed();

    /// Whether an earlier run, or a look that has been replaced, left unsaved work.
    [[nodiscard]] bool can_recover() const { return recoverable_.has_value(); }
    void recover();
    void discard_recovery();

private:
    struct State {
        inkpass::Look look;
        inkpass::Look saved;
        std::string source = "none";
        bool is_file = false;
        SceneSettings scene;

        bool operator==(const State&) const = default;
    };

    static std::optional<inkpass::Look> read_recovery();
    void travel(std::vector<State>& from, std::vector<State>& to);
    void replace(State state);
    void keep_for_recovery() const;
    void reload_shader(const std::filesystem::path& path);
    [[nodiscard]] std::filesystem::file_time_type time_on_disk() const;

    State now_;
    State committed_;
    std::vector<State> past_;
    std::vector<State> future_;
    std::filesystem::file_time_type seen_;
    FileWatch shaders_;
    std::vector<std::filesystem::path> awaited_; ///< The look that failed to open, and its vertex shader.
    std::optional<inkpass::Look> recoverable_ = read_recovery();
};

} // namespace viewer
