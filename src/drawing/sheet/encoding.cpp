// Numbers, text and pictures as the files take them.
#include "drawing/sheet/marks.hpp"
#include "io/fail.hpp"

#include <bit>
#include <charconv>

namespace inkpass::drawing {

std::string decimal(double number, int decimals) {
    std::array<char, 64> digits{};
    const auto [end, error] = std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                            std::chars_format::fixed, decimals);
    if (error != std::errc{} || !std::isfinite(number)) {
        fail("a drawing cannot hold the number {}", number);
    }
    std::string_view text{digits.data(), end};
    if (decimals > 0) {
        text = text.substr(0, text.find_last_not_of('0') + 1);
        text.remove_suffix(text.ends_with('.') ? 1 : 0);
    }
    return std::string{text == "-0" ? "0" : text};
}

std::u32string printable(std::string_view utf8) {
    constexpr char32_t replacement = 0xFFFD;
    constexpr std::array<char32_t, 5> least_of_length{0, 0x110000, 0x80, 0x800, 0x10000};
    std::u32string text;
    for (std::size_t next = 0; next < utf8.size();) {
        const auto lead = static_cast<unsigned char>(utf8[next++]);
        const int length = std::min(std::countl_one(lead), 5);
        char32_t letter = lead & (0x7FU >> static_cast<unsigned>(length));
        int missing = std::max(length - 1, 0);
        for (; missing > 0 && next < utf8.size() && (utf8[next] & 0xC0) == 0x80; --missing) {
            letter = letter << 6U | (utf8[next++] & 0x3FU);
        }
        const bool valid = missing == 0 && length < 5 && letter >= least_of_length[length] &&
                           letter <= 0x10FFFF && (letter < 0xD800 || letter > 0xDFFF) &&
                           (letter | 1U) != 0xFFFF;
        const bool control = letter < 0x20 || (letter >= 0x7F && letter < 0xA0) || (letter | 1U) == 0x2029;
        text += !valid ? replacement : control ? U' ' : letter;
    }
    return text;
}

std::string to_utf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t letter : text) {
        const unsigned more = letter < 0x80 ? 0 : letter < 0x800 ? 1 : letter < 0x10000 ? 2 : 3;
        bytes += static_cast<char>(more == 0 ? letter : 0xFF80U >> more | letter >> (6 * more));
        for (unsigned rest = more; rest-- > 0;) {
            bytes += static_cast<char>(0x80U | (letter >> (6 * rest) & 0x3FU));
        }
    }
    return bytes;
}

unsigned packed_rgb(const Color& color) {
    const glm::uvec3 bytes =
        glm::round(glm::clamp(glm::vec3{color.r, color.g, color.b}, 0.0F, 1.0F) * 255.0F);
    return bytes.r << 16U | bytes.g << 8U | bytes.b;
}

Underlay::Underlay(const Drawing& drawing, const Sheet& sheet)
    : size{sheet.underlay_size == glm::dvec2{0} ? drawing.size : sheet.underlay_size} {
    using namespace std::string_view_literals;
    corner = (drawing.size - size) / 2.0;
    const std::string_view png = sheet.underlay;
    const auto number_at = [&](std::size_t offset) {
        std::uint32_t number = 0;
        for (const char byte : png.substr(offset, 4)) {
            number = number << 8U | static_cast<unsigned char>(byte);
        }
        return number;
    };
    constexpr std::string_view start = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR"sv;
    constexpr std::string_view plain_rgb = "\x08\x02\0\0\0"sv;
    if (!png.starts_with(start) || png.size() < 33 || png.substr(24, 5) != plain_rgb) {
        fail("the underlay must be a PNG of 8-bit RGB, with no alpha, and not interlaced");
    }
    pixels = {number_at(16), number_at(20)};
    constexpr std::size_t framing = 12; // a chunk's length, name and checksum
    for (std::size_t chunk = 8;; chunk += framing + number_at(chunk)) {
        if (png.size() - chunk < framing || png.size() - chunk - framing < number_at(chunk)) {
            fail("the underlay's PNG is cut short");
        }
        if (png.substr(chunk + 4, 4) == "IEND") {
            return;
        }
        if (png.substr(chunk + 4, 4) == "IDAT") {
            data.push_back(png.substr(chunk + 8, number_at(chunk)));
        }
    }
}

} // namespace inkpass::drawing
