// Text as people save and type it. Nothing here depends on the locale.
#pragma once

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace apps {

/// UTF-8 from UTF-8 or UTF-16, with or without a byte-order mark, with any stray bytes as Latin-1.
/// Lines end in \n.
std::string decode_text(std::string_view bytes);

/// Whether `decode_text` has to guess, because the bytes are neither UTF-8 nor UTF-16.
bool is_legacy_text(std::string_view bytes);

inline std::string lower_case(std::string text) {
    for (char& letter : text) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return text;
}

/// With spaces for control characters, so that text from a file cannot steer a terminal.
inline std::string one_line(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char letter) { return letter < ' '; }, ' ');
    return text;
}

inline std::string_view trimmed(std::string_view text) {
    constexpr std::string_view space = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
    return text.substr(0, text.find_last_not_of(space) + 1);
}

/// Returns the text before the first separator, and leaves what follows it.
inline std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

/// Returns the finite number that the text starts with, and leaves what follows it.
inline std::optional<double> take_number(std::string_view& text) {
    std::string_view digits = trimmed(text);
    digits.remove_prefix(digits.starts_with('+') ? 1 : 0);
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc{} || !std::isfinite(number)) {
        return std::nullopt;
    }
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return number;
}

/// The number that the whole text is.
inline std::optional<double> parse_number(std::string_view text) {
    const std::optional<double> number = take_number(text);
    return trimmed(text).empty() ? number : std::nullopt;
}

} // namespace apps
