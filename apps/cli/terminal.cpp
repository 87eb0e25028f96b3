#include "cli/terminal.hpp"

#include "files/text.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

namespace cli {

void report(std::string message) {
    std::cerr << "inkpass: " << apps::one_line(std::move(message)) << '\n';
}

ProgressBar::ProgressBar(std::string label)
    : label_{std::move(label)}, terminal_{isatty(STDERR_FILENO) != 0} {}

ProgressBar::~ProgressBar() {
    if (terminal_ && shown_ >= 0) {
        std::cerr << "\r\033[K";
    }
}

void ProgressBar::operator()(float done) {
    constexpr int bar_width = 30;
    const int step = terminal_ ? 1 : 10;
    const int percent = std::clamp(static_cast<int>(done * 100), 0, 100) / step * step;
    if (percent == shown_ ||
        std::chrono::steady_clock::now() - start_ < std::chrono::seconds{terminal_ ? 1 : 20}) {
        return;
    }
    shown_ = percent;
    const std::string filled(percent * bar_width / 100, '#');
    std::cerr << fmt::format("{}{} [{:<{}}] {:3}%{}", terminal_ ? "\r" : "", label_, filled, bar_width,
                             percent, terminal_ ? "" : "\n");
}

} // namespace cli
