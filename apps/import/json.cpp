#include "import/json.hpp"

#include "files/text.hpp"

#include <inkpass/error.hpp>

namespace apps {
namespace {

constexpr int deepest_nesting = 64;

/// The length of the word for "no number" that the text starts with, as Python writes them, or 0.
std::size_t non_number_at(std::string_view text) {
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
        if (text.starts_with(word)) {
            return word.size();
        }
    }
    return 0;
}

/// Looks before the parser does, which would build the whole of a deep value first. It also overwrites each
/// non-number with an empty string, which counts as absent.
void screen_json(std::string& text) {
    int depth = 0;
    bool quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char letter = text[index];
        if (quoted) {
            index += letter == '\\' ? 1 : 0;
            quoted = letter != '"';
        } else if (letter == '"') {
            quoted = true;
        } else if (letter == ']' || letter == '}') {
            depth = std::max(depth - 1, 0);
        } else if ((letter == '[' || letter == '{') && ++depth > deepest_nesting) {
            throw inkpass::Error{"it is nested more than " + std::to_string(deepest_nesting) +
                                 " levels deep"};
        } else if (const std::size_t length = non_number_at(std::string_view{text}.substr(index))) {
            text.replace(index, length, std::string(length - 2, ' ') + R"("")");
        }
    }
}

} // namespace

Json parse_json(std::string text) {
    screen_json(text);
    try {
        return Json::parse(text, nullptr, true, true);
    } catch (const Json::exception& error) {
        constexpr std::size_t longest = 200;
        std::string_view message = error.what();
        take_until(message, ' '); // the library's own code for the error
        const auto* syntax = dynamic_cast<const Json::parse_error*>(&error);
        const bool is_cut = syntax != nullptr && syntax->byte > text.size();
        throw inkpass::Error{(is_cut ? "it is cut short: " : "") +
                             one_line(std::string{message.substr(0, longest)})};
    }
}

const Json::array_t& items_of(const Json& array) {
    static const Json::array_t none;
    return array.is_array() ? array.get_ref<const Json::array_t&>() : none;
}

double number_or(const Json& value, double fallback) {
    return value.is_number() ? value.get<double>() : parse_number(string_of(value)).value_or(fallback);
}

std::string string_of(const Json& value) {
    return value.is_string() ? value.get<std::string>() : "";
}

glm::dvec4 vector_or(const Json& array, glm::dvec4 fallback) {
    for (int part = 0; part < std::min<std::ptrdiff_t>(std::ssize(items_of(array)), 4); ++part) {
        fallback[part] = number_or(array[part], fallback[part]);
    }
    return fallback;
}

} // namespace apps
