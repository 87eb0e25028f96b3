#include "files/files.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <fstream>

namespace apps {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const fs::path& path, int error) {
    fail("cannot write {}: {}", path.string(), std::strerror(error));
}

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

/// Both return 0, or the number of the error.
int write_all(int file, std::string_view bytes) {
    int error = 0;
    while (error == 0 && !bytes.empty()) {
        const ssize_t written = write(file, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    return error;
}

int write_to(const fs::path& path, int flags, std::string_view bytes) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666);
    if (file < 0) {
        return errno;
    }
    int error = write_all(file, bytes);
    if (error == 0 && fsync(file) != 0 && errno != EINVAL) { // pipes and devices cannot be synced
        error = errno;
    }
    return close(file) != 0 && error == 0 ? errno : error;
}

} // namespace

std::string extension_of(const fs::path& path) {
    return lower_case(path.extension().string());
}

void check_readable(const fs::path& path, std::size_t max_bytes) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0 || access(path.c_str(), R_OK) != 0) {
        fail("cannot read {}: {}", path.string(), std::strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        fail("cannot read {}: it is {}", path.string(), S_ISDIR(status.st_mode) ? "a folder" : "not a file");
    }
    if (static_cast<std::size_t>(status.st_size) > max_bytes) {
        fail("{} is too large: it has {} MiB and the limit is {} MiB", path.string(), status.st_size >> 20,
             max_bytes >> 20);
    }
}

std::string read_bytes(const fs::path& path, std::size_t max_bytes) {
    check_readable(path, max_bytes);
    std::string bytes(fs::file_size(path), '\0');
    if (!std::ifstream{path, std::ios::binary}.read(bytes.data(), std::ssize(bytes))) {
        fail("cannot read {}: {}", path.string(), std::strerror(errno));
    }
    return bytes;
}

void check_writable(const fs::path& path) {
    if (path == "-") {
        if (isatty(STDOUT_FILENO) != 0) {
            fail("a picture is not for a terminal: pipe it into a program, or name a file");
        }
        return;
    }
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        fail_to_write(path, EISDIR);
    }
    const fs::path folder = path.has_parent_path() ? path.parent_path() / "" : ".";
    if (access((fs::exists(path, ignored) ? path : folder).c_str(), W_OK) != 0) {
        fail_to_write(path, errno);
    }
}

void write_file(const fs::path& path, std::string_view bytes) {
    check_writable(path);
    if (path == "-") {
        write_output(bytes);
        return;
    }
    std::error_code ignored;
    const fs::file_status existing = fs::status(path, ignored);
    if (fs::is_other(existing)) { // a pipe or a device, which must not be replaced
        if (const int error = write_to(path, 0, bytes)) {
            fail_to_write(path, error);
        }
        return;
    }

    const fs::path destination = fs::exists(existing) ? fs::canonical(path) : path;
    const fs::path temporary = destination.parent_path() / fmt::format(".inkpass-{}.part", getpid());
    const Uninterrupted uninterrupted;
    fs::remove(temporary, ignored);
    int error = write_to(temporary, O_CREAT | O_EXCL, bytes);
    if (error == 0 && fs::exists(existing)) {
        fs::permissions(temporary, existing.permissions(), ignored);
    }
    if (error == 0 && rename(temporary.c_str(), destination.c_str()) != 0) {
        error = errno;
    }
    if (error != 0) {
        fs::remove(temporary, ignored);
        fail_to_write(path, error);
    }
}

void write_output(std::string_view bytes) {
    const Uninterrupted uninterrupted;
    if (const int error = write_all(STDOUT_FILENO, bytes)) {
        fail_to_write("to standard output", error);
    }
}

} // namespace apps
