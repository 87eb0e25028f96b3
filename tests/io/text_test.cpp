#include "io/text.hpp"

#include <catch2/catch.hpp>

namespace {

using namespace std::string_view_literals;
namespace io = inkpass::io;

TEST_CASE("Text is the same in every encoding and with every line end", "[io]") {
    for (const std::string_view bytes :
         {"a\xC3\xBC\n"sv, "\xEF\xBB\xBF\x61\xC3\xBC\r\n"sv, "a\xFC\r"sv, "\xFF\xFE\x61\0\xFC\0\n\0"sv,
          "\0a\0\xFC\0\n"sv, "a\xC3\xBC\n\x1A"sv}) {
        CHECK(io::decode_text(bytes) == "a\xC3\xBC\n");
        CHECK(io::is_legacy_text(bytes) == (bytes == "a\xFC\r"));
    }
}

TEST_CASE("Decoding mends what is not valid and keeps the text around it", "[io]") {
    CHECK(io::decode_text("\xC3\xBC \xFC") == "\xC3\xBC \xC3\xBC");
    CHECK(io::decode_text("\xC0\xAF") == "\xC3\x80\xC2\xAF");             // "/" in too long a form
    CHECK(io::decode_text("\xED\xA0\x80") == "\xC3\xAD\xC2\xA0\xC2\x80"); // a surrogate
    CHECK(io::decode_text("x\0\x3D\xD8\x00\xDE"sv) == "x\xF0\x9F\x98\x80");
    CHECK(io::decode_text("x\0\x3D\xD8y\0"sv) == "x\xEF\xBF\xBDy"); // half a pair
}

TEST_CASE("A number may have blanks and a plus but must be finite", "[io]") {
    CHECK(io::parse_number("\xC2\xA0+1.5\r\n") == 1.5);
    CHECK(io::parse_number("1e300") == 1e300);
    CHECK_FALSE(io::parse_float("1e300"));
    for (const std::string_view text : {"", "+-1", "1,5", "nan", "inf", "1 m"}) {
        CHECK_FALSE(io::parse_number(text));
    }
}

} // namespace
