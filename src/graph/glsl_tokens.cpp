#include "graph/glsl_tokens.hpp"

#include <algorithm>

namespace inkpass::graph {
namespace {

bool is_word_letter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           (letter >= '0' && letter <= '9') || letter == '_';
}

/// The length of the comment or quoted path at the start of `rest`, or 0.
std::size_t skipped_length(std::string_view rest) {
    const auto through = [rest](std::string_view end, std::size_t from) {
        const std::size_t found = rest.find(end, from);
        return found == std::string_view::npos ? rest.size() : found + end.size();
    };
    if (rest.starts_with("//")) {
        return std::min(rest.find('\n'), rest.size());
    }
    return rest.starts_with("/*") ? through("*/", 2) : rest.starts_with('"') ? through("\"", 1) : 0;
}

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    std::vector<Token> tokens{{}};
    int line = 1;
    bool in_directive = false;
    for (std::string_view rest = text; !rest.empty();) {
        std::size_t length = rest.starts_with("\\\n") ? 2 : skipped_length(rest);
        if (length == 0) {
            length = std::max<std::size_t>(std::ranges::find_if_not(rest, is_word_letter) - rest.begin(), 1);
            in_directive = rest[0] == '#' || (in_directive && rest[0] != '\n');
            if (static_cast<unsigned char>(rest[0]) > ' ') {
                tokens.push_back({rest.substr(0, length), line, in_directive});
            }
        }
        line += static_cast<int>(std::ranges::count(rest.substr(0, length), '\n'));
        rest.remove_prefix(length);
    }
    tokens.push_back({.line = line});
    return tokens;
}

bool is_identifier(std::string_view text) {
    return !text.empty() && (text[0] < '0' || text[0] > '9') && std::ranges::all_of(text, is_word_letter);
}

bool mentions(std::string_view text, std::string_view word) {
    for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || !is_word_letter(text[at - 1])) &&
            (end == text.size() || !is_word_letter(text[end]))) {
            return true;
        }
    }
    return false;
}

const Token* find_word(std::span<const Token> tokens, std::string_view word) {
    const auto found = std::ranges::find(tokens, word, &Token::text);
    return found == tokens.end() ? nullptr : &*found;
}

} // namespace inkpass::graph
