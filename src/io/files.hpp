// Reading and writing whole files. Every error names the file.
#pragma once

#include "io/text.hpp"

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace inkpass::io {

/// The path as UTF-8, for messages and for JSON.
std::string path_text(const std::filesystem::path& path);

/// A path from a user's UTF-8 text, which may use backslashes.
std::filesystem::path path_from_text(std::string_view text);

/// Throws unless the file exists, is no folder, and is not known to have more than `max_bytes`.
void check_readable(const std::filesystem::path& path, std::size_t max_bytes);

/// Refuses a file of more than `max_bytes` without holding more than that. It reads pipes too.
std::string read_bytes(const std::filesystem::path& path, std::size_t max_bytes);

inline std::string read_text(const std::filesystem::path& path, std::size_t max_bytes) {
    return decode_text(read_bytes(path, max_bytes));
}

/// Throws if the file is a folder or is write-protected, or is new and its folder takes no files.
void check_writable(const std::filesystem::path& path);

/// Replaces the file whole, or leaves it as it was, also if the disk fills up or the power fails. The file
/// keeps its permissions, and a link stays a link. A pipe or a device is written to, and stays.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);

/// Writes all of the bytes to an open file descriptor.
std::error_code write_all(int descriptor, std::string_view bytes);

} // namespace inkpass::io
