#include "files/text.hpp"

#include <iconv.h>

namespace apps {
namespace {

/// With `mend`, each byte that the encoding does not allow is read as Latin-1.
std::optional<std::string> convert_to_utf8(std::string_view bytes, const char* encoding, bool mend = false) {
    std::string text(bytes.size() * 2, '\0');
    char* from = const_cast<char*>(bytes.data()); // iconv only reads it
    char* to = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == reinterpret_cast<iconv_t>(-1)) {
        return std::nullopt;
    }
    iconv(converter, &from, &unread, &to, &room);
    while (mend && unread > 0) {
        const auto stray = static_cast<unsigned char>(*from++);
        *to++ = static_cast<char>(0xC0U | stray >> 6U);
        *to++ = static_cast<char>(0x80U | (stray & 0x3FU));
        unread -= 1;
        room -= 2;
        iconv(converter, &from, &unread, &to, &room);
    }
    iconv_close(converter);
    text.resize(text.size() - room);
    return unread == 0 ? std::optional{std::move(text)} : std::nullopt;
}

const char* likely_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0)) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0)) {
        return "UTF-16BE";
    }
    return "UTF-8";
}

void unify_line_ends(std::string& text) {
    std::size_t length = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
        if (text[index] != '\r' || text[index + 1] != '\n') {
            text[length++] = text[index] == '\r' ? '\n' : text[index];
        }
    }
    text.resize(length);
}

} // namespace

bool is_legacy_text(std::string_view bytes) {
    return !convert_to_utf8(bytes, likely_encoding(bytes));
}

std::string decode_text(std::string_view bytes) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    std::optional<std::string> converted = convert_to_utf8(bytes, likely_encoding(bytes));
    std::string text = converted ? std::move(*converted) : convert_to_utf8(bytes, "UTF-8", true).value_or("");
    if (text.starts_with(byte_order_mark)) {
        text.erase(0, byte_order_mark.size());
    }
    unify_line_ends(text);
    return text;
}

} // namespace apps
