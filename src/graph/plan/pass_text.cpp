#include "graph/plan/pass_text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace inkpass::graph {
namespace {

constexpr std::string_view insert_directive = "\n#insert \"";

/// Turns the lines that stand for the pass's own files into comments.
std::string without_directives(const Node& node, std::string text) {
    const auto comment_out = [&text](std::string_view line, std::size_t skipped) {
        for (std::size_t at = text.find(line); at != std::string::npos; at = text.find(line, at + 3)) {
            text.insert(at + skipped, "//");
        }
    };
    comment_out(insert_directive, 1);
    for (const IncludeRecord& file : node.includes) {
        comment_out(fmt::format("#include \"{}\"", file.name), 0);
    }
    return text;
}

} // namespace

std::string title_of(const Node& node) {
    return node.pass.role == Role::effect ? fmt::format("{}: {}", node.effect, node.pass.shader_name)
                                          : std::string{node.pass.shader_name};
}

std::vector<Shader> files_of(const Node& node) {
    const std::string_view text = node.pass.shader_text;
    std::vector<Shader> files;
    for (std::size_t at = text.find(insert_directive); at != std::string::npos;
         at = text.find(insert_directive, at + 1)) {
        const std::size_t path = at + insert_directive.size();
        files.insert(files.begin(), Shader::builtin(text.substr(path, text.find('"', path) - path)));
    }
    for (const IncludeRecord& file : node.includes) {
        files.push_back({file.name, file.text});
    }
    files.push_back({node.pass.shader_name, text});
    return files;
}

bool uses(const Node& node, std::string_view word) {
    return std::ranges::any_of(files_of(node), [word](const Shader& file) {
        return mentions(file.text, word) && find_word(tokenize(file.text), word) != nullptr;
    });
}

bool takes_derivatives(const Node& node) {
    for (const std::string_view name : {"dFdx", "dFdy", "fwidth"}) {
        for (const std::string_view kind : {"", "Fine", "Coarse"}) {
            if (uses(node, fmt::format("{}{}", name, kind))) {
                return true;
            }
        }
    }
    return false;
}

// Renaming keeps the lines, so the files can be renamed as one and then parted again. The pass's own text
// leads, so that the lines in an error are its own.
std::vector<NamedText> renamed_files(const Node& node, std::string_view prefix, const ProvidedNames& names) {
    std::vector<Shader> files = files_of(node);
    std::ranges::reverse(files);
    const std::string title = title_of(node);
    std::string text;
    for (const Shader& file : files) {
        text += fmt::format("{}\n", file.text);
    }
    const std::string renamed = rename({title, without_directives(node, std::move(text))}, prefix, names);

    std::vector<NamedText> parts;
    std::size_t start = 0;
    for (const Shader& file : files) {
        std::size_t end = start;
        for (auto lines = std::ranges::count(file.text, '\n'); lines >= 0; --lines) {
            end = renamed.find('\n', end) + 1;
        }
        parts.insert(parts.begin(), {parts.empty() ? title : std::string{file.name},
                                     renamed.substr(start, end - start - 1)});
        start = end;
    }
    return parts;
}

} // namespace inkpass::graph
