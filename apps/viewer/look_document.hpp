#pragma once

#include <inkpass/look.hpp>

#include <filesystem>
#include <optional>

namespace viewer {

/// The look that is being edited, its file, and its history. Opening or reloading a look is a step like any
/// other and can be undone. Unsaved work is also kept in a recovery file, which outlives a crash.
class LookDocument {
public:
    /// Edit this freely, then call `commit`.
    inkpass::Look& look() { return now_.look; }
    [[nodiscard]] const inkpass::Look& look() const { return now_.look; }

    /// The built-in look's name, or the file's path.
    [[nodiscard]] const std::string& source() const { return now_.source; }
    [[nodiscard]] bool has_file() const { return now_.is_file; }
    [[nodiscard]] bool has_unsaved_changes() const { return now_.look != now_.saved; }

    /// Ends a step of the history, if the look has changed.
    void commit();
    [[nodiscard]] bool can_undo() const { return !past_.empty(); }
    [[nodiscard]] bool can_redo() const { return !future_.empty(); }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }

    /// These throw, and then change nothing.
    void open(const std::string& name);
    void save(const std::filesystem::path& path);

    /// Returns whether the file has changed on disk and was read again. A broken file throws, once.
    bool reload_if_changed();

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
    };

    static std::optional<inkpass::Look> read_recovery();
    void travel(std::vector<State>& from, std::vector<State>& to);
    void replace(State state);
    void keep_for_recovery() const;
    [[nodiscard]] std::filesystem::file_time_type time_on_disk() const;

    State now_;
    State committed_;
    std::vector<State> past_;
    std::vector<State> future_;
    std::filesystem::file_time_type seen_;
    std::optional<inkpass::Look> recoverable_ = read_recovery();
};

} // namespace viewer
