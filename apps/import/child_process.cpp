#include "import/child_process.hpp"

#include "files/fail.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <fstream>

namespace apps {
namespace {

constexpr std::size_t pipe_buffer_bytes = std::size_t{1} << 16;

/// What is thrown must end the child here, and not unwind into the code of its parent.
[[noreturn]] void run_child(int descriptor, const std::function<void(Pipe&)>& work) noexcept {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (const int signal : {SIGSEGV, SIGABRT, SIGFPE, SIGILL, SIGPROF}) {
        std::signal(signal, SIG_DFL);
    }
    const rlimit no_core_file{};
    setrlimit(RLIMIT_CORE, &no_core_file);
    const int nowhere = open("/dev/null", O_WRONLY); // an importer's last words are no use to the user
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    try {
        Pipe pipe{descriptor, true};
        work(pipe);
        pipe.flush();
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

/// Returns the end of the pipe from which to read.
int start_child(pid_t& id, const std::function<void(Pipe&)>& work) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
        fail("cannot start a process to read in: {}", std::strerror(errno));
    }
    id = fork();
    if (id == 0) {
        close(ends[0]);
        run_child(ends[1], work);
    }
    const int error = errno;
    close(ends[1]);
    if (id < 0) {
        close(ends[0]);
        fail("cannot start a process to read in: {}", std::strerror(error));
    }
    return ends[0];
}

/// The number of bytes that a call of `read` or `write` has moved.
std::size_t bytes_moved(ssize_t result) {
    if (result == 0 || (result < 0 && errno != EINTR)) {
        throw BrokenPipe{};
    }
    return static_cast<std::size_t>(std::max<ssize_t>(result, 0));
}

} // namespace

Pipe::~Pipe() {
    close(descriptor_);
}

void Pipe::flush() {
    for (std::size_t sent = 0; sent < buffer_.size();) {
        sent += bytes_moved(write(descriptor_, &buffer_[sent], buffer_.size() - sent));
    }
    buffer_.clear();
}

bool Pipe::wait_for_data() const {
    constexpr int milliseconds = 50;
    pollfd request{.fd = descriptor_, .events = POLLIN};
    return taken_ < buffer_.size() || poll(&request, 1, milliseconds) > 0;
}

void Pipe::pass_bytes(void* data, std::size_t count) {
    for (auto* bytes = static_cast<char*>(data); count > 0;) {
        if (sending_ && buffer_.size() == pipe_buffer_bytes) {
            flush();
        } else if (!sending_ && taken_ == buffer_.size()) {
            buffer_.resize(pipe_buffer_bytes);
            buffer_.resize(bytes_moved(read(descriptor_, buffer_.data(), buffer_.size())));
            taken_ = 0;
        }
        const std::size_t part =
            std::min(count, sending_ ? pipe_buffer_bytes - buffer_.size() : buffer_.size() - taken_);
        if (sending_) {
            buffer_.append(bytes, part);
        } else {
            taken_ += buffer_.copy(bytes, part, taken_);
        }
        bytes += part;
        count -= part;
    }
}

ChildProcess::ChildProcess(const std::function<void(Pipe&)>& work) : pipe_{start_child(id_, work), false} {}

ChildProcess::~ChildProcess() {
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
}

void limit_memory(std::size_t bytes) {
    rlimit limit{};
    getrlimit(RLIMIT_AS, &limit);
    if (rlim_t pages = 0; std::ifstream{"/proc/self/statm"} >> pages) {
        limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, pages * getpagesize() + bytes);
        setrlimit(RLIMIT_AS, &limit);
    }
}

void limit_time(long seconds) {
    const itimerval timer{.it_value = {.tv_sec = seconds}};
    setitimer(ITIMER_PROF, &timer, nullptr);
}

} // namespace apps
