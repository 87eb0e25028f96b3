#include "import/models/ifc/step.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"

#include <algorithm>
#include <charconv>

namespace apps::ifc {
namespace {

/// Drops comments and white space, and raises the case, outside strings.
void compact(std::string& text) {
    std::size_t length = 0;
    bool quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char letter = text[index];
        quoted = quoted != (letter == '\'');
        if (quoted && letter == '\\' && text.compare(index, 4, R"(\S\')") == 0 &&
            text.compare(index + 4, 1, "'") != 0) {
            text.replace(length, 2, "§"); // this one quote is not doubled
            length += 2;
            index += 3;
        } else if (quoted) {
            text[length] = letter;
            length += letter == '\n' ? 0 : 1;
        } else if (letter == '/' && text[index + 1] == '*') {
            index = std::min(text.find("*/", index + 2), text.size()) + 1;
        } else if (static_cast<unsigned char>(letter) > ' ') {
            text[length++] = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
        }
    }
    text.resize(length);
}

/// Returns the text up to a separator that is outside strings, and leaves what follows it. A comma must also
/// be outside brackets.
std::string_view take_part(std::string_view& text, char separator) {
    int depth = 0;
    bool quoted = false;
    std::size_t end = 0;
    for (; end < text.size() && (quoted || text[end] != separator || (depth > 0 && separator == ','));
         ++end) {
        quoted = quoted != (text[end] == '\'');
        depth += quoted ? 0 : static_cast<int>(text[end] == '(') - static_cast<int>(text[end] == ')');
    }
    const std::string_view part = text.substr(0, end);
    text.remove_prefix(std::min(end + 1, text.size()));
    return part;
}

void append_utf8(std::string& text, unsigned code) {
    const unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(following == 0 ? code : (0xFF80U >> following) | code >> (6 * following));
    for (unsigned rest = following; rest-- > 0;) {
        text += static_cast<char>(0x80U | ((code >> (6 * rest)) & 0x3FU));
    }
}

std::optional<unsigned> take_hex(std::string_view& text, std::size_t digits) {
    unsigned code = 0;
    if (text.size() < digits ||
        std::from_chars(text.data(), text.data() + digits, code, 16).ptr != text.data() + digits) {
        return std::nullopt;
    }
    text.remove_prefix(digits);
    return code;
}

/// Reads code points up to the \X0\ that ends them.
void take_wide_characters(std::string_view& rest, std::size_t digits, std::string& text) {
    while (std::optional<unsigned> code = take_hex(rest, digits)) {
        if (*code >= 0xD800 && *code < 0xDC00) {
            code = 0x10000 + ((*code - 0xD800) << 10U) + (take_hex(rest, digits).value_or(0) & 0x3FFU);
        }
        append_utf8(text, std::min(*code, 0x10FFFFU));
    }
    rest.remove_prefix(rest.starts_with(R"(\X0\)") ? 4 : 0);
}

} // namespace

int Value::id() const {
    int number = 0;
    if (text_.starts_with('#')) {
        std::from_chars(text_.data() + 1, text_.data() + text_.size(), number);
    }
    return number;
}

std::string_view Value::type() const {
    const std::string_view body = text_.starts_with('#') ? file_->body(id()) : text_;
    return body.ends_with(')') ? body.substr(0, body.find('(')) : std::string_view{};
}

std::string_view Value::inside() const {
    const std::string_view body = text_.starts_with('#') ? file_->body(id()) : text_;
    const std::size_t open = body.find('(');
    return open != std::string_view::npos && body.ends_with(')')
               ? body.substr(open + 1, body.size() - open - 2)
               : std::string_view{};
}

std::vector<Value> Value::list() const {
    std::vector<Value> values;
    for (std::string_view rest = inside(); !rest.empty();) {
        values.emplace_back(*file_, take_part(rest, ','));
    }
    return values;
}

Value Value::operator[](std::size_t index) const {
    std::string_view rest = inside();
    for (; index > 0 && !rest.empty(); --index) {
        take_part(rest, ',');
    }
    return rest.empty() ? Value{} : Value{*file_, take_part(rest, ',')};
}

double Value::number(double fallback) const {
    return parse_number(text_.starts_with("IFC") ? inside() : text_).value_or(fallback);
}

std::string Value::string() const {
    std::string text;
    std::string_view rest =
        text_.size() > 1 && text_.starts_with('\'') ? text_.substr(1, text_.size() - 2) : "";
    const auto take = [&](std::string_view prefix) {
        const bool found = rest.starts_with(prefix);
        rest.remove_prefix(found ? prefix.size() : 0);
        return found;
    };
    while (!rest.empty()) {
        if (take(R"(\X2\)")) {
            take_wide_characters(rest, 4, text);
        } else if (take(R"(\X4\)")) {
            take_wide_characters(rest, 8, text);
        } else if (take(R"(\X\)")) {
            append_utf8(text, take_hex(rest, 2).value_or('?'));
        } else if (rest.size() > 3 && take(R"(\S\)")) {
            append_utf8(text, static_cast<unsigned char>(rest[0]) | 0x80U);
            rest.remove_prefix(rest.starts_with("''") ? 2 : 1);
        } else if (!take(R"(\PA\)")) {
            text += rest[0];
            rest.remove_prefix(rest.starts_with("''") || rest.starts_with(R"(\\)") ? 2 : 1);
        }
    }
    return text;
}

StepFile::StepFile(std::string text) : text_{std::move(text)} {
    compact(text_);
    if (!text_.starts_with("ISO-10303-21")) {
        fail("it is not IFC: it does not start with ISO-10303-21");
    }
    bool is_whole = false;
    for (std::string_view rest = text_; !rest.empty();) {
        std::string_view statement = take_part(rest, ';');
        if (statement.starts_with('#')) {
            const std::string_view reference = take_until(statement, '=');
            records_.push_back({Value{*this, reference}.id(), reference, statement});
            is_whole = false;
        } else if (statement.starts_with("FILE_SCHEMA")) {
            schema_ = Value{*this, statement}[0][0].string();
        } else if (statement == "ENDSEC") {
            is_whole = !records_.empty() || rest.starts_with("END-ISO");
        }
    }
    if (!is_whole) {
        fail("it is cut short, after {} entities", records_.size());
    }
    std::erase_if(records_, [](const Record& record) { return record.id <= 0; });
    if (!std::ranges::is_sorted(records_, {}, &Record::id)) {
        std::ranges::stable_sort(records_, {}, &Record::id);
    }
}

std::vector<Value> StepFile::all(std::string_view type) const {
    std::vector<Value> found;
    for (const Record& record : records_) {
        if (record.body.starts_with(type) && record.body.substr(type.size()).starts_with('(')) {
            found.emplace_back(*this, record.reference);
        }
    }
    return found;
}

std::string_view StepFile::body(int id) const {
    const auto found = std::ranges::lower_bound(records_, id, {}, &Record::id);
    return found != records_.end() && found->id == id ? found->body : std::string_view{};
}

} // namespace apps::ifc
