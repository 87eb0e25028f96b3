#include "gl/source.hpp"

#include "io/embedded.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

namespace inkpass {
namespace {

/// Removes the first line from `text` and returns it.
std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::optional<std::string_view> included_path(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    const std::size_t open = line.find('"');
    const std::size_t close = line.find('"', open + 1);
    if (!line.starts_with("#include") || close == std::string_view::npos) {
        return std::nullopt;
    }
    return line.substr(open + 1, close - open - 1);
}

std::string_view first_error(std::string_view log) {
    for (std::string_view rest = log; !rest.empty();) {
        const std::string_view line = take_line(rest);
        if (line.find("error") != std::string_view::npos || line.find("ERROR") != std::string_view::npos) {
            return line;
        }
    }
    return take_line(log);
}

} // namespace

Shader Shader::builtin(std::string_view path) {
    constexpr std::string_view folder = "shaders/";
    std::vector<std::string_view> paths;
    for (const io::EmbeddedFile& file : io::embedded_files()) {
        if (file.path.starts_with(folder) && file.path.substr(folder.size()) == path) {
            return {file.path.substr(folder.size()), file.text};
        }
    }
    for (const io::EmbeddedFile& file : io::embedded_files()) {
        if (file.path.starts_with(folder)) {
            paths.push_back(file.path.substr(folder.size()));
        }
    }
    fail("there is no built-in shader {}: {}", in_quotes(path), suggest(path, paths));
}

std::string Shader::expanded() const {
    return gl::Source{""}.add(*this).text();
}

namespace gl {

Source::Source(Glsl glsl) : text_{fmt::format("#version {} {}\n", glsl.version, glsl.es ? "es" : "core")} {
    if (glsl.version < Glsl{}.version) {
        include("lib/older_glsl.glsl");
    }
}

Source& Source::add(const Shader& piece) {
    std::string body;
    for (std::string_view rest = piece.text; !rest.empty(); body += '\n') {
        const std::string_view line = take_line(rest);
        if (const auto path = included_path(line)) {
            include(*path);
        } else {
            body += line;
        }
    }
    pieces_.push_back({std::string{piece.name}, text_.size()});
    text_ += body;
    return *this;
}

Source& Source::include(std::string_view path) {
    if (std::ranges::find(included_, path) == included_.end()) {
        included_.emplace_back(path);
        add(Shader::builtin(path));
    }
    return *this;
}

std::string Source::explain(std::string_view log) const {
    // Mesa writes "0:12(5): error", NVIDIA "0(12) : error", AMD and Intel "ERROR: 0:12: ".
    const std::string_view error = first_error(log);
    const std::size_t place = std::min(error.find("0:"), error.find("0("));
    std::size_t line = 0;
    if (place != std::string_view::npos) {
        std::from_chars(error.data() + place + 2, error.data() + error.size(), line);
    }
    const auto first_line = [this](const Piece& piece) {
        return 1 + static_cast<std::size_t>(
                       std::ranges::count(std::string_view{text_}.substr(0, piece.offset), '\n'));
    };
    const auto piece = std::find_if(pieces_.rbegin(), pieces_.rend(),
                                    [&](const Piece& candidate) { return first_line(candidate) <= line; });
    if (piece == pieces_.rend()) {
        return std::string{error};
    }
    const std::size_t message = std::min(error.find(": ", place + 2), error.size() - 2) + 2;
    return fmt::format("{}:{}: {}", piece->name, line - first_line(*piece) + 1, error.substr(message));
}

} // namespace gl
} // namespace inkpass
