#include "isf/tokens.hpp"

#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::isf {
namespace {

constexpr std::size_t longest_token = 256;

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool is_word_letter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || is_digit(letter) ||
           letter == '_';
}

/// The length of the blank or comment at the start of `rest`, which is `npos` if that never ends.
std::size_t blank_length(std::string_view rest) {
    if (rest.starts_with("//")) {
        return std::min(rest.find('\n'), rest.size());
    }
    if (rest.starts_with("/*")) {
        const std::size_t end = rest.find("*/", 2);
        return end == std::string_view::npos ? end : end + 2;
    }
    if (rest.starts_with("\\\n") || rest.starts_with("\xC2\xA0")) { // web pages indent with no-break spaces
        return 2;
    }
    return static_cast<unsigned char>(rest[0]) <= ' ' ? 1 : 0;
}

std::size_t number_length(std::string_view rest) {
    const bool hexadecimal = rest.starts_with("0x") || rest.starts_with("0X");
    std::size_t length = 1;
    for (; length < rest.size(); ++length) {
        const char letter = rest[length];
        const bool after_exponent = !hexadecimal && (rest[length - 1] == 'e' || rest[length - 1] == 'E');
        if (!is_word_letter(letter) && letter != '.' &&
            !(after_exponent && (letter == '+' || letter == '-'))) {
            break;
        }
    }
    return length;
}

std::size_t sign_length(std::string_view rest) {
    if (rest.starts_with("<<=") || rest.starts_with(">>=")) {
        return 3;
    }
    if (rest.size() > 1 &&
        ((rest[1] == '=' && std::string_view{"+-*/%<>=!&|^"}.find(rest[0]) != std::string_view::npos) ||
         (rest[1] == rest[0] && std::string_view{"+-<>&|^#"}.find(rest[0]) != std::string_view::npos))) {
        return 2;
    }
    const auto continues_letter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
    };
    return std::find_if_not(rest.begin() + 1, rest.end(), continues_letter) - rest.begin();
}

Token first_token(std::string_view rest) {
    if (is_digit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && is_digit(rest[1]))) {
        return {Token::Kind::number, std::string{rest.substr(0, number_length(rest))}};
    }
    if (is_word_letter(rest[0])) {
        return {Token::Kind::word, {rest.begin(), std::ranges::find_if_not(rest, is_word_letter)}};
    }
    return {Token::Kind::sign, std::string{rest.substr(0, sign_length(rest))}};
}

} // namespace

void fail_at(std::string_view file, int line, std::string_view message) {
    fail("{}:{}: {}", file, line, message);
}

Tokens tokenize(std::string_view file, std::string_view text) {
    Tokens tokens;
    int line = 1;
    bool starts_line = true;
    bool after_space = false;
    for (std::string_view rest = text; !rest.empty();) {
        std::size_t length = blank_length(rest);
        if (length == std::string_view::npos) {
            fail_at(file, line, "this comment is never closed");
        }
        if (length == 0) {
            Token& token = tokens.emplace_back(first_token(rest));
            token.line = line;
            token.starts_line = starts_line;
            token.after_space = after_space;
            length = token.text.size();
            if (length > longest_token) {
                fail_at(file, line,
                        fmt::format("a word is longer than the limit of {} letters", longest_token));
            }
            starts_line = after_space = false;
        } else {
            starts_line = starts_line || rest[0] == '\n';
            after_space = true;
        }
        line += static_cast<int>(std::ranges::count(rest.substr(0, length), '\n'));
        rest.remove_prefix(length);
    }
    return tokens;
}

} // namespace inkpass::isf
