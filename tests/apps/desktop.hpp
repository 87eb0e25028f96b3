#pragma once

#include "apps/apps.hpp"

#include <sys/types.h>

namespace test::programs {

/// A program in the background, which ends with this object.
class Process {
public:
    /// It runs in `folder`, where its standard output goes to the file `output`.
    Process(std::vector<std::string> words, const ScratchFolder& folder, const std::string& output);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Its exit status, once it has ended.
    std::optional<int> status();

private:
    pid_t id_ = 0;
    std::optional<int> status_;
};

/// The real viewer on an X server of its own, with a mouse and a keyboard.
class Desktop {
public:
    /// The viewer starts in `folder`, and fills the screen of `size` logical pixels.
    Desktop(const ScratchFolder& folder, std::vector<std::string> arguments, glm::ivec2 size, int scale = 1);

    /// Runs xdotool with these words.
    void act(std::vector<std::string> words) const;

    /// Types a text, and presses Return.
    void enter(const std::string& text) const;

    /// Fails the test if it does not come true in two minutes.
    void wait_until(const std::string& what, const std::function<bool()>& is_true);
    void wait_for_title(const std::string& title);

    /// Presses Ctrl+C, and returns the command line.
    std::string copy_command();

    [[nodiscard]] Picture screenshot() const;
    std::optional<int> status() { return viewer_->status(); }

private:
    const ScratchFolder& folder_;
    Process server_;
    std::string display_;
    std::unique_ptr<Process> viewer_;
};

} // namespace test::programs
