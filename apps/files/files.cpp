#include "files/files.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "io/files.hpp"

#include <unistd.h>

#include <csignal>
#include <optional>

namespace apps {
namespace {

namespace fs = std::filesystem;
namespace io = inkpass::io;

/// Puts off the signals that end a program, so that no temporary file outlives it.
class Uninterrupted {
public:
    Uninterrupted() {
        sigset_t signals{};
        sigemptyset(&signals);
        for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
            sigaddset(&signals, number);
        }
        pthread_sigmask(SIG_BLOCK, &signals, &before_);
    }
    Uninterrupted(const Uninterrupted&) = delete;
    Uninterrupted& operator=(const Uninterrupted&) = delete;
    ~Uninterrupted() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

bool is_pipe_or_device(const fs::path& path) {
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

} // namespace

std::string extension_of(const fs::path& path) {
    return lower_case(path.extension().string());
}

void check_readable(const fs::path& path, std::size_t max_bytes) {
    io::check_readable(path, max_bytes);
    if (is_pipe_or_device(path)) { // a model may name one as its texture, and reading it might never end
        fail("{}: this is a pipe or a device, not a file", path.string());
    }
}

std::string read_bytes(const fs::path& path, std::size_t max_bytes) {
    check_readable(path, max_bytes);
    return io::read_bytes(path, max_bytes);
}

void check_writable(const fs::path& path) {
    if (path != "-") {
        io::check_writable(path);
    } else if (isatty(STDOUT_FILENO) != 0) {
        fail("a picture is not for a terminal: pipe it into a program, or name a file");
    }
}

void write_file(const fs::path& path, std::string_view bytes) {
    if (path == "-") {
        check_writable(path);
        write_output(bytes);
        return;
    }
    std::optional<Uninterrupted> uninterrupted;
    if (!is_pipe_or_device(path)) { // Ctrl-C must be able to end the wait for a pipe's reader
        uninterrupted.emplace();
    }
    io::write_atomically(path, bytes);
}

void write_output(std::string_view bytes) {
    const Uninterrupted uninterrupted;
    if (const std::error_code error = io::write_all(STDOUT_FILENO, bytes)) {
        fail("cannot write to standard output: {}", error.message());
    }
}

} // namespace apps
