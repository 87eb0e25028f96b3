#include "io/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace inkpass::io {
namespace {

constexpr std::string_view no_break_space = "\xC2\xA0";

bool is_ascii_blank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
}

/// The length in bytes of the blank that the text starts with, or 0.
std::size_t leading_blank(std::string_view text) {
    if (text.starts_with(no_break_space)) {
        return no_break_space.size();
    }
    return !text.empty() && is_ascii_blank(text.front()) ? 1 : 0;
}

std::size_t trailing_blank(std::string_view text) {
    if (text.ends_with(no_break_space)) {
        return no_break_space.size();
    }
    return !text.empty() && is_ascii_blank(text.back()) ? 1 : 0;
}

char small_letter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

} // namespace

std::string lower_case(std::string text) {
    std::ranges::transform(text, text.begin(), small_letter);
    return text;
}

bool same_word(std::string_view first, std::string_view second) {
    return std::ranges::equal(first, second, {}, small_letter, small_letter);
}

std::string one_line(std::string text) {
    const auto is_control = [](unsigned char letter) { return letter < ' '; };
    std::ranges::replace_if(text, is_control, ' ');
    return text;
}

std::string_view trimmed(std::string_view text) {
    while (const std::size_t blank = leading_blank(text)) {
        text.remove_prefix(blank);
    }
    while (const std::size_t blank = trailing_blank(text)) {
        text.remove_suffix(blank);
    }
    return text;
}

std::string_view take_word(std::string_view& text) {
    text = trimmed(text);
    std::size_t length = 0;
    while (length < text.size() && leading_blank(text.substr(length)) == 0) {
        ++length;
    }
    const std::string_view word = text.substr(0, length);
    text = trimmed(text.substr(length));
    return word;
}

std::string_view take_until(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

std::optional<double> take_number(std::string_view& text) {
    std::string_view digits = trimmed(text);
    if (digits.starts_with('+') && !digits.starts_with("+-")) {
        digits.remove_prefix(1);
    }
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc{} || !std::isfinite(number)) {
        return std::nullopt;
    }
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return number;
}

std::optional<double> parse_number(std::string_view text) {
    const std::optional<double> number = take_number(text);
    return trimmed(text).empty() ? number : std::nullopt;
}

std::optional<double> parse_float(std::string_view text) {
    const std::optional<double> number = parse_number(text);
    return number && std::abs(*number) <= std::numeric_limits<float>::max() ? number : std::nullopt;
}

} // namespace inkpass::io
