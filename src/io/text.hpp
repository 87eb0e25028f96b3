// Text as people save and type it. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace inkpass::io {

/// UTF-8 from UTF-8 or UTF-16, with or without a byte-order mark. A byte that UTF-8 does not allow is read as
/// Latin-1. Lines end in \n.
std::string decode_text(std::string_view bytes);

/// Whether `decode_text` has to guess, because the bytes are neither UTF-8 nor UTF-16.
bool is_legacy_text(std::string_view bytes);

/// Changes only ASCII letters.
std::string lower_case(std::string text);

/// Compares ASCII letters without regard to their case.
bool same_word(std::string_view first, std::string_view second);

/// With spaces for control characters, so that text from a file cannot steer a terminal.
std::string one_line(std::string text);

/// Without the blanks at either end: spaces, tabs, line ends and no-break spaces.
std::string_view trimmed(std::string_view text);

/// Removes the first word, and the blanks around it, from `text`.
std::string_view take_word(std::string_view& text);

/// Returns the text before the first separator, and leaves what follows it.
std::string_view take_until(std::string_view& text, char separator);

/// Returns the finite number that the text starts with, and leaves what follows it.
std::optional<double> take_number(std::string_view& text);

/// The finite number that the whole text spells.
std::optional<double> parse_number(std::string_view text);

/// The same, if it also fits a float.
std::optional<double> parse_float(std::string_view text);

} // namespace inkpass::io
