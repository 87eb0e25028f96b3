// What a program adds to src/io/files.hpp: "-" for standard output, Ctrl-C, and no pipes as input.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace apps {

inline constexpr std::size_t max_file_bytes = std::size_t{1} << 30;

/// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

/// Throws unless the path is an ordinary file that can be read and is within the limit.
void check_readable(const std::filesystem::path& path, std::size_t max_bytes = max_file_bytes);
std::string read_bytes(const std::filesystem::path& path, std::size_t max_bytes = max_file_bytes);

/// Lets a long job fail before its work, not after.
void check_writable(const std::filesystem::path& path);

/// Replaces the file whole, or leaves it as it was: on a full disk and on Ctrl-C too. "-" is standard output.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Writes all of the bytes to standard output before Ctrl-C takes effect.
void write_output(std::string_view bytes);

} // namespace apps
