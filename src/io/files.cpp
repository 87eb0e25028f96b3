#include "io/files.hpp"

#include "io/fail.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <random>

namespace inkpass::io {
namespace {

namespace fs = std::filesystem;

// The standard library can neither sync a file nor create one with given permissions.
#ifdef _WIN32
int open_for_writing(const fs::path& path, int flags, fs::perms /*permissions*/) {
    return _wopen(path.c_str(), _O_WRONLY | _O_BINARY | _O_NOINHERIT | flags, _S_IREAD | _S_IWRITE);
}
bool sync_to_disk(int descriptor) {
    return _commit(descriptor) == 0;
}
bool may_write(const fs::path& path) {
    constexpr int write_access = 2;
    return _waccess(path.c_str(), write_access) == 0;
}
#else
int open_for_writing(const fs::path& path, int flags, fs::perms permissions) {
    return open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, static_cast<mode_t>(permissions));
}
bool sync_to_disk(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL; // some file systems have no sync
}
bool may_write(const fs::path& path) {
    return access(path.c_str(), W_OK) == 0;
}
#endif

std::error_code last_error() {
    return {errno, std::generic_category()};
}

[[noreturn]] void fail_to_write(const fs::path& path, std::error_code error) {
    fail("{}: cannot write the file: {}", path_text(path), error.message());
}

void check_size(const fs::path& path, std::uintmax_t size, std::size_t max_bytes) {
    if (size > max_bytes) {
        fail("{}: the file is too large: the limit is {} MiB", path_text(path), max_bytes >> 20U);
    }
}

std::error_code write_and_close(int descriptor, std::string_view bytes, bool sync) {
    std::error_code error = write_all(descriptor, bytes);
    if (!error && sync && !sync_to_disk(descriptor)) {
        error = last_error();
    }
    return close(descriptor) != 0 && !error ? last_error() : error;
}

std::error_code write_to_stream(const fs::path& path, std::string_view bytes) {
    const int descriptor = open_for_writing(path, 0, fs::perms::none);
    return descriptor < 0 ? last_error() : write_and_close(descriptor, bytes, false);
}

std::error_code replace_file(const fs::path& path, fs::file_status existing, std::string_view bytes) {
    // Renaming over a link would replace the link, so follow it first.
    std::error_code ignored;
    fs::path destination = fs::weakly_canonical(path, ignored);
    if (destination.empty()) {
        destination = path;
    }
    const fs::path draft =
        destination.parent_path() / fmt::format(".inkpass-{:08x}.part", std::random_device{}());
    const fs::perms permissions = fs::exists(existing) ? existing.permissions() : fs::perms{0666};

    const int descriptor = open_for_writing(draft, O_CREAT | O_EXCL, permissions);
    if (descriptor < 0) {
        return last_error();
    }
    std::error_code error = write_and_close(descriptor, bytes, true);
    if (!error && fs::exists(existing)) {
        fs::permissions(draft, permissions, ignored); // the umask may have taken some away
    }
    if (!error) {
        fs::rename(draft, destination, error);
    }
    if (error) {
        fs::remove(draft, ignored);
    }
    return error;
}

} // namespace

std::string path_text(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

fs::path path_from_text(std::string_view text) {
    std::u8string portable{text.begin(), text.end()};
    std::ranges::replace(portable, u8'\\', u8'/');
    return portable;
}

void check_readable(const fs::path& path, std::size_t max_bytes) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) {
        fail("{}: cannot open the file: {}", path_text(path), error.message());
    }
    if (fs::is_directory(status)) {
        fail("{}: this is a folder, not a file", path_text(path));
    }
    if (const std::uintmax_t size = fs::file_size(path, error); !error) {
        check_size(path, size, max_bytes);
    }
}

std::string read_bytes(const fs::path& path, std::size_t max_bytes) {
    check_readable(path, max_bytes);
    std::ifstream file{path, std::ios::binary};
    if (!file) {
        fail("{}: cannot open the file: {}", path_text(path), last_error().message());
    }
    std::string bytes;
    std::error_code unknown; // a pipe has no size to ask for
    if (const std::uintmax_t size = fs::file_size(path, unknown); !unknown) {
        bytes.reserve(static_cast<std::size_t>(size));
    }
    std::array<char, 1U << 16U> block{};
    while (file.read(block.data(), block.size()) || file.gcount() > 0) {
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
        check_size(path, bytes.size(), max_bytes);
    }
    if (file.bad()) {
        fail("{}: cannot read the file: {}", path_text(path), last_error().message());
    }
    return bytes;
}

void check_writable(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        fail_to_write(path, std::make_error_code(std::errc::is_a_directory));
    }
    const fs::path folder = path.parent_path() / ".";
    if (!may_write(fs::exists(path, ignored) ? path : folder)) {
        fail_to_write(path, last_error());
    }
}

void write_atomically(const fs::path& path, std::string_view bytes) {
    check_writable(path);
    std::error_code error;
    const fs::file_status existing = fs::status(path, error);
    error = fs::is_other(existing) ? write_to_stream(path, bytes) : replace_file(path, existing, bytes);
    if (error) {
        fail_to_write(path, error);
    }
}

std::error_code write_all(int descriptor, std::string_view bytes) {
    constexpr std::size_t largest_write = 1U << 30U; // Windows counts in an int
    while (!bytes.empty()) {
        const auto count = static_cast<unsigned>(std::min(bytes.size(), largest_write));
        if (const auto written = write(descriptor, bytes.data(), count); written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno != EINTR) {
            return last_error();
        }
    }
    return {};
}

} // namespace inkpass::io
