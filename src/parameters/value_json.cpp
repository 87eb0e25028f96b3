#include "parameters/value_json.hpp"

#include "io/fail.hpp"
#include "io/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace inkpass {
namespace look {
namespace {

using io::Json;

std::vector<float> read_numbers(const Json& json, std::size_t least, std::size_t most,
                                std::string_view expected) {
    if (json.type != Json::Type::array || json.items.size() < least || json.items.size() > most) {
        json.refuse(expected);
    }
    std::vector<float> numbers;
    for (Json item : json.items) {
        item.key = json.key;
        if (item.type != Json::Type::number) {
            item.refuse("a list of numbers only");
        }
        numbers.push_back(item.as_float());
    }
    return numbers;
}

Color read_color(const Json& json) {
    if (json.type == Json::Type::string) {
        return Color::parse(json.text);
    }
    const std::vector<float> rgba = read_numbers(json, 3, 4, R"([r, g, b], [r, g, b, a] or "#rrggbb")");
    return {rgba[0], rgba[1], rgba[2], rgba.size() == 4 ? rgba[3] : 1.0F};
}

Expect expectation(const Parameter& parameter) {
    switch (parameter.type) {
    case ParameterType::choice:
    case ParameterType::file:
        return Expect::text;
    case ParameterType::boolean:
    case ParameterType::integer:
    case ParameterType::number:
        return Expect::single;
    default:
        return Expect::list;
    }
}

struct ValueWriter {
    const std::filesystem::path& folder;

    template <class Plain>
    std::string operator()(const Plain& value) const {
        return fmt::format("{}", value);
    }
    std::string operator()(const std::string& text) const { return io::json_string(text); }
    std::string operator()(const glm::vec2& pair) const { return fmt::format("[{}, {}]", pair.x, pair.y); }
    std::string operator()(const glm::vec3& v) const { return fmt::format("[{}, {}, {}]", v.x, v.y, v.z); }

    std::string operator()(const Color& color) const {
        if (color.a != 1) {
            return fmt::format("[{}, {}, {}, {}]", color.r, color.g, color.b, color.a);
        }
        const auto byte = [](float channel) { return std::lround(std::clamp(channel, 0.0F, 1.0F) * 255); };
        const std::string hex =
            fmt::format("#{:02x}{:02x}{:02x}", byte(color.r), byte(color.g), byte(color.b));
        return Color::parse(hex) == color ? io::json_string(hex)
                                          : (*this)(glm::vec3{color.r, color.g, color.b});
    }

    template <class Item>
    std::string operator()(const std::vector<Item>& items) const {
        std::string list;
        for (const Item& item : items) {
            list += (list.empty() ? "" : ", ") + (*this)(item);
        }
        return "[" + list + "]";
    }

    std::string operator()(const AnyFile& file) const {
        if (file.content && file.path.empty()) {
            fail("a table that was made in memory cannot be saved in a look: read it from a file");
        }
        std::error_code error;
        const auto relative =
            folder.empty() || file.path.empty() ? "" : std::filesystem::relative(file.path, folder, error);
        return io::json_string(io::path_text(relative.empty() ? file.path : relative));
    }
};

} // namespace

std::vector<std::uint32_t> read_ids(const Json& json) {
    std::vector<std::uint32_t> ids;
    for (Json item : json.as_array()) {
        item.key = json.key;
        ids.push_back(
            static_cast<std::uint32_t>(item.as_integer(0, std::numeric_limits<std::uint32_t>::max())));
    }
    return ids;
}

glm::vec2 read_pair(const Json& json) {
    const std::vector<float> numbers = read_numbers(json, 2, 2, "two numbers in [ ]");
    return {numbers[0], numbers[1]};
}

Value read_value(const Parameter& parameter, const Json& json, const std::filesystem::path& folder) {
    switch (parameter.type) {
    case ParameterType::boolean:
        return json.as_boolean();
    case ParameterType::integer:
        if (json.type == Json::Type::string && !parameter.choices.empty()) {
            return parameter.checked(json.text);
        }
        return static_cast<int>(
            json.as_integer(std::llround(parameter.range.min), std::llround(parameter.range.max)));
    case ParameterType::number:
        return json.as_float();
    case ParameterType::vec2:
        return read_pair(json);
    case ParameterType::vec3: {
        const std::vector<float> numbers = read_numbers(json, 3, 3, "three numbers in [ ]");
        return glm::vec3{numbers[0], numbers[1], numbers[2]};
    }
    case ParameterType::color:
        return read_color(json);
    case ParameterType::choice:
        return json.as_string();
    case ParameterType::matrix: {
        Matrix rows;
        for (Json row : json.as_array()) {
            row.key = json.key;
            rows.push_back(read_numbers(row, 0, row.items.size(), "rows of numbers, as in [[1, 2], [3, 4]]"));
        }
        return rows;
    }
    case ParameterType::ids:
        return read_ids(json);
    case ParameterType::colors: {
        std::vector<Color> colors;
        std::ranges::transform(json.as_array(), std::back_inserter(colors), read_color);
        return colors;
    }
    case ParameterType::file:
        break;
    }
    const std::filesystem::path path = io::path_from_text(json.as_string());
    return parameter.load(path.empty() ? path : folder / path);
}

std::string write_value(const Value& value, const std::filesystem::path& folder) {
    return std::visit(ValueWriter{folder}, value);
}

Json typed_json(std::string_view key, std::string_view text, Expect expect) {
    Json json{.type = Json::Type::string, .text = std::string{text}};
    if (expect == Expect::list && !text.starts_with('[')) {
        json = {.type = Json::Type::array};
        for (std::size_t start = 0; start < text.size();) {
            const std::size_t end = std::min(text.find(',', start), text.size());
            json.items.push_back(typed_json("", text.substr(start, end - start), Expect::single));
            start = end + 1;
        }
    } else if (expect != Expect::text || text.starts_with('"')) {
        try {
            json = io::JsonDocument{std::string{key}, text.starts_with('.') ? "0" + json.text : json.text}
                       .root();
        } catch (const Error&) {
            if (text.starts_with('[') || text.starts_with('{')) {
                throw;
            }
            // Anything else stays text, which its reader takes or refuses in its own words.
        }
    }
    json.key = key;
    return json;
}

} // namespace look

Value Parameter::parse(std::string_view text) const {
    const bool hex = type == ParameterType::color && text.find('#') != std::string_view::npos;
    return look::read_value(
        *this, look::typed_json(name, text, hex ? look::Expect::text : look::expectation(*this)), {});
}

std::string Parameter::to_json(const Value& value) const {
    return look::write_value(value, {});
}

} // namespace inkpass
