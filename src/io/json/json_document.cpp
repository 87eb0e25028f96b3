#include "io/json/json.hpp"

#include "io/fail.hpp"
#include "io/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>
#include <sstream>

namespace inkpass::io {
namespace {

constexpr std::size_t deepest_nesting = 32;

/// Builds the tree from the parser's events, and takes each token's place from how far the stream has been
/// read.
class TreeBuilder final : public nlohmann::json::json_sax_t {
public:
    TreeBuilder(const JsonDocument& document, const std::string& text, JsonDocument::Repeats repeats)
        : document_{document}, text_{text}, repeats_{repeats}, stream_{text} {}

    Json build() {
        nlohmann::json::sax_parse(stream_, this, nlohmann::json::input_format_t::json, true, true);
        return std::move(open_.front().value.items.front());
    }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add({.type = Json::Type::boolean, .boolean = value}); }
    bool number_integer(number_integer_t value) override { return add_number(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add_number(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add_number(value); }
    bool string(string_t& value) override {
        return add({.type = Json::Type::string, .text = std::move(value)});
    }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Json::Type::object); }
    bool start_array(std::size_t /*size*/) override { return open(Json::Type::array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        key_offset_ = next_token();
        if (!open_.back().keys.insert(name).second && repeats_ == JsonDocument::Repeats::refused) {
            document_.fail_at(key_offset_, fmt::format("{} is given twice: remove one", in_quotes(name)));
        }
        key_ = std::move(name);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        // The parser's words come after its error code and its own note of the place.
        std::string_view cause = error.what();
        cause.remove_prefix(cause.find("] ") + 2);
        if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos) {
            cause.remove_prefix(dash + 3);
        }
        // What it last read runs back to the last string, over any number of lines.
        cause = cause.substr(0, cause.find("; last read:"));
        const std::size_t place = std::max<std::size_t>(position, 1) - 1;
        if (const std::size_t comma = text_.find_last_not_of(" \t\n", place - 1);
            (cause.starts_with("unexpected '}'") || cause.starts_with("unexpected ']'")) && comma < place &&
            text_[comma] == ',') {
            document_.fail_at(comma, "syntax error: nothing follows this comma: remove it");
        }
        if (cause == "invalid literal") {
            cause = "expected a finite number, text in double quotes, true, false, [ or {";
        }
        constexpr std::size_t longest_cause = 200;
        document_.fail_at(place, fmt::format("syntax error: {}", cause.substr(0, longest_cause)));
    }

private:
    struct Open {
        Json value;
        std::set<std::string> keys;
    };

    /// Where the token that was just read starts: past the separators and comments after the one before.
    std::size_t next_token() {
        std::size_t start = text_.find_first_not_of(" \t\n,:", token_end_);
        while (start < text_.size() && text_[start] == '/') {
            const std::string_view end = text_[start + 1] == '/' ? "\n" : "*/";
            start = text_.find_first_not_of(" \t\n,:", text_.find(end, start + 2) + end.size());
        }
        token_end_ = static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        return start;
    }

    Json placed(Json value) {
        value.offset = next_token();
        if (open_.back().value.type == Json::Type::object) {
            value.key = key_;
            value.offset = key_offset_;
        }
        return value;
    }

    bool add(Json value) {
        open_.back().value.items.push_back(placed(std::move(value)));
        return true;
    }

    bool add_number(double value) {
        add({.type = Json::Type::number, .number = value});
        --token_end_; // a number ends only when the sign after it has been read
        return true;
    }

    bool open(Json::Type type) {
        open_.push_back({placed({.type = type})});
        if (open_.size() > deepest_nesting + 1) {
            document_.fail_at(open_.back().value.offset,
                              fmt::format("nested deeper than the limit of {}", deepest_nesting));
        }
        return true;
    }

    bool close() {
        next_token();
        Json value = std::move(open_.back().value);
        open_.pop_back();
        open_.back().value.items.push_back(std::move(value));
        return true;
    }

    const JsonDocument& document_;
    const std::string& text_;
    JsonDocument::Repeats repeats_;
    std::istringstream stream_;
    std::vector<Open> open_{1};
    std::string key_;
    std::size_t key_offset_ = 0;
    std::size_t token_end_ = 0;
};

} // namespace

JsonDocument::JsonDocument(std::string name, std::string_view bytes, Repeats repeats)
    : name_{std::move(name)}, text_{decode_text(bytes)} {
    // The parser would take one for the end of the text, or of a comment.
    if (const std::size_t zero = text_.find('\0'); zero != std::string::npos) {
        fail_at(zero, "syntax error: this is a zero byte: the file is damaged, or is no text");
    }
    root_ = TreeBuilder{*this, text_, repeats}.build();
}

void JsonDocument::fail_at(std::size_t offset, std::string_view message) const {
    const std::string_view before = std::string_view{text_}.substr(0, offset);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto starts_letter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    fail("{}:{}:{}: {}", name_, std::ranges::count(before, '\n') + 1,
         std::ranges::count_if(line, starts_letter) + 1, message);
}

void JsonDocument::allow_keys(const Json& object, std::span<const std::string_view> keys) const {
    for (const Json& member : *at(object, [&] { return &object.as_object(); })) {
        if (std::ranges::find(keys, member.key) == keys.end()) {
            fail_at(member.offset,
                    fmt::format("unknown key {}: {}", in_quotes(member.key), suggest(member.key, keys)));
        }
    }
}

int JsonDocument::version(int newest) const {
    const Json* given = root_.find("version");
    if (given == nullptr) {
        return 1;
    }
    const auto number =
        static_cast<int>(at(*given, [&] { return given->as_integer(1, std::numeric_limits<int>::max()); }));
    if (number > newest) {
        fail_at(given->offset,
                fmt::format("version {} is newer than this release of Inkpass reads ({}): upgrade Inkpass",
                            number, newest));
    }
    return number;
}

std::string json_string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace inkpass::io
