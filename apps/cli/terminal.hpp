// What the command says on standard error.
#pragma once

#include <chrono>
#include <string>

namespace cli {

/// Prints "inkpass: MESSAGE" as one line, whatever characters a file has put into it.
void report(std::string message);

/// Appears once a job has taken a second. A terminal gets a bar that goes away; a log gets a line for each
/// tenth of a job that is slow.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// Pass `std::ref(bar)` as a apps::Progress.
    void operator()(float done);

private:
    std::string label_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool terminal_;
    int shown_ = -1; ///< In percent.
};

} // namespace cli
