#include "io/text.hpp"

#include <array>
#include <bit>

namespace inkpass::io {
namespace {

void append_utf8(std::string& text, char32_t code) {
    const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const unsigned lead = trailing == 0 ? 0U : 0xFF80U >> trailing;
    text += static_cast<char>(lead | code >> (6 * trailing));
    for (int i = trailing - 1; i >= 0; --i) {
        text += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
    }
}

bool is_surrogate(char32_t code) {
    return (code & ~char32_t{0x7FF}) == 0xD800U;
}

/// The length of the UTF-8 character that the bytes start with, or 0 if they start with none.
std::size_t character_length(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0) {
        return 1;
    }
    if (length < 2 || length > 4 || length > bytes.size()) {
        return 0;
    }
    char32_t code = lead & 0x7FU >> length;
    for (const char letter : bytes.substr(1, length - 1)) {
        const auto byte = static_cast<unsigned char>(letter);
        if ((byte & 0xC0U) != 0x80U) {
            return 0;
        }
        code = code << 6U | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 3> least_code{0x80, 0x800, 0x10000}; // a lower one has a shorter form
    return code >= least_code[length - 2] && code <= 0x10FFFF && !is_surrogate(code) ? length : 0;
}

/// How many of the first bytes are valid UTF-8.
std::size_t utf8_length(std::string_view bytes) {
    std::size_t valid = 0;
    while (valid < bytes.size()) {
        const std::size_t length = character_length(bytes.substr(valid));
        if (length == 0) {
            break;
        }
        valid += length;
    }
    return valid;
}

/// Our formats start with ASCII, so one zero in the first two bytes shows UTF-16 even without a mark.
std::optional<std::endian> utf16_order(std::string_view bytes) {
    const bool has_one_zero = bytes.size() > 1 && (bytes[0] == '\0') != (bytes[1] == '\0');
    if (bytes.starts_with("\xFF\xFE") || (has_one_zero && bytes[1] == '\0')) {
        return std::endian::little;
    }
    if (bytes.starts_with("\xFE\xFF") || has_one_zero) {
        return std::endian::big;
    }
    return std::nullopt;
}

std::string from_utf16(std::string_view bytes, std::endian order) {
    constexpr char32_t replacement_character = 0xFFFD;
    const std::size_t high = order == std::endian::big ? 0 : 1;
    const auto unit = [&](std::size_t at) -> char32_t {
        return static_cast<unsigned char>(bytes[at + high]) << 8U |
               static_cast<unsigned char>(bytes[at + 1 - high]);
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if ((code & 0xFC00U) == 0xD800U && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00U) == 0xDC00U) {
            at += 2;
            code = 0x10000U + ((code & 0x3FFU) << 10U | (unit(at) & 0x3FFU));
        }
        append_utf8(text, is_surrogate(code) ? replacement_character : code);
    }
    return text;
}

std::string to_utf8(std::string_view bytes) {
    if (const std::optional<std::endian> order = utf16_order(bytes)) {
        return from_utf16(bytes, *order);
    }
    std::string text;
    text.reserve(bytes.size());
    for (;;) {
        const std::size_t valid = utf8_length(bytes);
        text += bytes.substr(0, valid);
        if (valid == bytes.size()) {
            return text;
        }
        append_utf8(text, static_cast<unsigned char>(bytes[valid]));
        bytes.remove_prefix(valid + 1);
    }
}

} // namespace

bool is_legacy_text(std::string_view bytes) {
    return !utf16_order(bytes) && utf8_length(bytes) < bytes.size();
}

std::string decode_text(std::string_view bytes) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    constexpr char dos_end_of_file = '\x1A';
    std::string text = to_utf8(bytes);
    std::size_t length = 0;
    for (std::size_t i = text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0; i < text.size();
         ++i) {
        if (text[i] != '\r') {
            text[length++] = text[i];
        } else if (text[i + 1] != '\n') {
            text[length++] = '\n';
        }
    }
    text.resize(length > 0 && text[length - 1] == dos_end_of_file ? length - 1 : length);
    return text;
}

} // namespace inkpass::io
