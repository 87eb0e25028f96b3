#include "isf/header.hpp"

#include "io/fail.hpp"
#include "io/json/json.hpp"
#include "io/text.hpp"
#include "isf/arithmetic.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass::isf {
namespace {

using io::Json;
using ImageKind = NamedImage::Kind;

constexpr std::size_t most_inputs = 128;
constexpr std::size_t most_images = 48;
constexpr std::size_t most_imports = 12;
constexpr std::size_t most_choices = 256;
constexpr std::size_t longest_formula = 256;
constexpr float unbounded = 1e9F;

/// The first comment that starts with a brace. All before it is blanked, so that it keeps its lines.
std::string header_json(std::string_view file, std::string_view text) {
    for (std::size_t at = text.find('/'); at != std::string_view::npos; at = text.find('/', at + 1)) {
        if (text.substr(at).starts_with("//")) {
            at = std::min(text.find('\n', at), text.size());
        } else if (text.substr(at).starts_with("/*")) {
            const std::size_t end = std::min(text.find("*/", at + 2), text.size());
            if (io::trimmed(text.substr(at + 2, end - at - 2)).starts_with('{')) {
                std::string json{text.substr(0, end)};
                std::replace_if(
                    json.begin(), json.begin() + static_cast<std::ptrdiff_t>(at + 2),
                    [](char letter) { return letter != '\n'; }, ' ');
                constexpr std::string_view no_break_space = "\xC2\xA0"; // with which web pages indent
                for (at = json.find(no_break_space); at != std::string::npos;
                     at = json.find(no_break_space, at)) {
                    json.replace(at, no_break_space.size(), "  ");
                }
                return json;
            }
            at = end + 1;
        }
    }
    fail_at(
        file, 1,
        R"(a shader file starts with JSON in a comment, such as /*{ "INPUTS": [{ "NAME": "inputImage", "TYPE": "image" }] }*/)");
}

/// Editors write null for what is not set. Of a repeated key the last counts, as in other hosts.
const Json* member(const Json& object, std::string_view key) {
    const Json* found = nullptr;
    for (const Json& item : object.as_object()) {
        found = item.type != Json::Type::null && io::same_word(item.key, key) ? &item : found;
    }
    return found;
}

/// Files give numbers and truths for each other, and in quotes.
float loose_number(const Json& json) {
    std::optional<double> number;
    if (json.type == Json::Type::number) {
        number = json.number;
    } else if (json.type == Json::Type::boolean || json.text == "true" || json.text == "false") {
        number = json.boolean || json.text == "true" ? 1 : 0;
    } else if (json.type == Json::Type::string) {
        number = io::parse_number(json.text);
    }
    if (!number) {
        json.refuse("a number");
    }
    return static_cast<float>(std::clamp<double>(*number, -unbounded, unbounded));
}

/// One number or a list of them, or none if the key is missing.
std::vector<float> numbers_at(const Json& object, std::string_view key) {
    const Json* json = member(object, key);
    if (json == nullptr || json->type != Json::Type::array) {
        return json == nullptr ? std::vector<float>{} : std::vector{loose_number(*json)};
    }
    std::vector<float> numbers;
    for (Json item : json->items) {
        item.key = key;
        numbers.push_back(loose_number(item));
    }
    return numbers;
}

bool flag_at(const Json& object, std::string_view key) {
    const Json* json = member(object, key);
    return json != nullptr && loose_number(*json) != 0;
}

std::string text_at(const Json& object, std::string_view key) {
    const Json* json = member(object, key);
    return json == nullptr ? "" : io::one_line(json->as_string());
}

/// The range holds the default, even where the file's own does not.
Range range_of(const Json& input, std::vector<float> held) {
    for (const auto& [key, otherwise] : {std::pair{"MIN", -unbounded}, {"MAX", unbounded}}) {
        const std::vector<float> ends = numbers_at(input, key);
        held.insert(held.end(), ends.begin(), ends.end());
        if (ends.empty()) {
            held.push_back(otherwise);
        }
    }
    return {std::ranges::min(held), std::ranges::max(held)};
}

void read_choices(const Json& input, Parameter& parameter) {
    const std::vector<float> values = numbers_at(input, "VALUES");
    if (values.size() > most_choices) {
        fail("there are {} VALUES, but the limit is {}", values.size(), most_choices);
    }
    const Json* labels = member(input, "LABELS");
    for (std::size_t i = 0; i < values.size(); ++i) {
        parameter.choice_numbers.push_back(static_cast<int>(values[i]));
        const bool has_label =
            labels != nullptr && i < labels->items.size() && !labels->items[i].text.empty();
        parameter.choices.push_back(has_label ? io::one_line(labels->items[i].text)
                                              : std::to_string(parameter.choice_numbers[i]));
    }
}

/// Without a DEFAULT, an input starts at zero or as near as it may.
Parameter read_value_input(const Json& input, const std::string& type) {
    Parameter parameter;
    std::vector<float> usual = numbers_at(input, "DEFAULT");
    const bool has_default = !usual.empty();
    if (type == "bool" || type == "event") {
        parameter.type = ParameterType::boolean;
        parameter.default_value = type == "bool" && has_default && usual[0] != 0;
        return parameter;
    }
    if (type == "color") {
        usual.resize(std::max<std::size_t>(usual.size(), 3));
        usual.resize(4, has_default ? 1 : 0);
        std::ranges::transform(usual, usual.begin(),
                               [](float channel) { return std::clamp(channel, 0.0F, 1.0F); });
        parameter.type = ParameterType::color;
        parameter.default_value = Color{usual[0], usual[1], usual[2], usual[3]};
        return parameter;
    }
    parameter.range = range_of(input, usual);
    usual.resize(2, std::clamp(0.0F, parameter.range.min, parameter.range.max));
    if (type == "float") {
        parameter.default_value = usual[0];
    } else if (type == "point2d") {
        parameter.type = ParameterType::vec2;
        parameter.default_value = glm::vec2{usual[0], usual[1]};
    } else if (type == "long" || type == "int") {
        read_choices(input, parameter);
        parameter.type = ParameterType::integer;
        parameter.range = {std::trunc(parameter.range.min), std::trunc(parameter.range.max)};
        int first = static_cast<int>(usual[0]);
        if (!parameter.choice_numbers.empty()) {
            first = has_default ? first : parameter.choice_numbers[0];
            const auto [low, high] = std::ranges::minmax(parameter.choice_numbers);
            parameter.range = {static_cast<float>(std::min(low, first)),
                               static_cast<float>(std::max(high, first))};
        }
        parameter.default_value = first;
    } else if (type == "audio" || type == "audiofft") {
        fail("the input {} is sound, which Inkpass does not have", in_quotes(text_at(input, "NAME")));
    } else {
        fail("an input's TYPE cannot be {}: {}", in_quotes(type),
             suggest(type, std::to_array<std::string_view>(
                               {"float", "bool", "long", "point2D", "color", "image", "event"})));
    }
    return parameter;
}

/// A number, a whole number or a truth, as a number.
std::optional<float> number_in(const Value& value) {
    return std::visit(
        []<class Given>(const Given& given) -> std::optional<float> {
            if constexpr (std::is_arithmetic_v<Given>) {
                return static_cast<float>(given);
            } else {
                return std::nullopt;
            }
        },
        value);
}

/// Lends its parameter, which knows how to load a picture, to each input of that type.
struct ChosenImage {
    File<Table> file{};

    void declare(Declaration& declaration) const { declaration.parameter("file", file, ""); }
};

ImageKind kind_by_name(std::string_view name) {
    name.remove_suffix(name.ends_with("Image") ? std::string_view{"Image"}.size() : 0);
    return name == "depth"    ? ImageKind::depth
           : name == "normal" ? ImageKind::normal
           : name == "id"     ? ImageKind::id
                              : ImageKind::input;
}

class HeaderReader {
public:
    explicit HeaderReader(const io::JsonDocument& document) : document_{document} {}

    Header read() {
        const Json& root = document_.root();
        header_.description = text_at(root, "DESCRIPTION");
        for (const char* key : {"inputImage", "startImage", ""}) {
            for_each("INPUTS", most_inputs, [&](const Json& input) { consider_as_picture(input, key); });
        }
        for_each("INPUTS", most_inputs, [this](const Json& input) { read_input(input); });
        for_each("IMPORTED", most_imports, [this](const Json& image) { read_import(image); });
        for_each("PERSISTENT_BUFFERS", most_passes, [this](const Json& buffer) { // of ISF 1
            const bool is_name = buffer.type == Json::Type::string;
            header_.images[read_buffer(is_name ? buffer.text : buffer.key, is_name ? nothing_ : buffer)]
                .persistent = true;
        });
        for_each("PASSES", most_passes, [this](const Json& pass) { read_pass(pass); });
        if (header_.passes.empty()) {
            read_pass(nothing_);
        }
        return std::move(header_);
    }

private:
    template <class Read>
    void for_each(std::string_view key, std::size_t most, Read read_one) const {
        const Json* list = member(document_.root(), key);
        if (list == nullptr) {
            return;
        }
        document_.at(*list, [&] {
            const bool may_have_keys = key == "IMPORTED" || key == "PERSISTENT_BUFFERS";
            if (list->type != Json::Type::array && !(may_have_keys && list->type == Json::Type::object)) {
                list->refuse("a list in [ ]");
            }
            if (list->items.size() > most) {
                fail("there are {} {}, but the limit is {}", list->items.size(), key, most);
            }
        });
        for (const Json& item : list->items) {
            document_.at(item, [&] { read_one(item); });
        }
    }

    void consider_as_picture(const Json& input, std::string_view wanted) {
        const std::string name = text_at(input, "NAME");
        if (picture_.empty() && io::same_word(text_at(input, "TYPE"), "image") &&
            (wanted.empty() ? kind_by_name(name) == ImageKind::input : name == wanted)) {
            picture_ = name;
        }
    }

    void claim(const std::string& name) {
        const auto allowed = [](char c) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
        };
        if (name.empty() || !std::ranges::all_of(name, allowed)) {
            fail("the NAME {} must be a name in GLSL: letters, digits and underscores", in_quotes(name));
        }
        if (std::ranges::find(names_, name) != names_.end()) {
            fail("the name {} is given twice", in_quotes(name));
        }
        names_.push_back(name);
    }

    void add_image(NamedImage image) {
        if (header_.images.size() == most_images) {
            fail("there are more images than the limit of {}", most_images);
        }
        header_.images.push_back(std::move(image));
    }

    void read_input(const Json& input) {
        const std::string name = text_at(input, "NAME");
        const std::string type = io::lower_case(text_at(input, "TYPE"));
        claim(name);
        if (type == "image") {
            add_image(
                {name, name == picture_ ? ImageKind::picture : kind_by_name(name), header_.inputs.size()});
            if (header_.images.back().kind != ImageKind::input) {
                return;
            }
        }
        Parameter& parameter =
            header_.inputs.emplace_back(type == "image" ? Declaration::of<ChosenImage>().parameters().front()
                                                        : read_value_input(input, type));
        parameter.name = name;
        parameter.help = text_at(input, member(input, "DESCRIPTION") != nullptr ? "DESCRIPTION" : "LABEL");
    }

    void read_import(const Json& image) {
        const std::string name = image.key.empty() ? text_at(image, "NAME") : image.key;
        claim(name);
        if (io::same_word(text_at(image, "TYPE"), "cube")) {
            fail("the image {} is a cube map, which a shader file cannot have here", in_quotes(name));
        }
        if (text_at(image, "PATH").empty()) {
            fail("the image {} needs a PATH", in_quotes(name));
        }
        add_image({.name = name, .kind = ImageKind::imported, .path = text_at(image, "PATH")});
    }

    /// Changes `formula` only if the object has the key.
    void read_formula(const Json& object, std::string_view key, Tokens& formula) const {
        const Json* json = member(object, key);
        if (json == nullptr) {
            return;
        }
        document_.at(*json, [&] {
            const std::string text =
                json->type == Json::Type::string ? json->text : fmt::format("{}", loose_number(*json));
            if (text.size() > longest_formula) {
                fail("{} is longer than the limit of {} letters", key, longest_formula);
            }
            formula = tokenize(key, text);
            static_cast<void>(header_.evaluate(formula, {1, 1}, {}));
            if (formula.size() == 2 && formula[0].text == "$" && formula[1].text == key) {
                formula.clear();
            }
        });
    }

    /// Several passes may write one buffer, and any of them may describe it.
    std::size_t read_buffer(const std::string& name, const Json& facts) {
        const auto index = static_cast<std::size_t>(
            std::ranges::find(header_.images, name, &NamedImage::name) - header_.images.begin());
        if (index == header_.images.size() || header_.images[index].kind != ImageKind::buffer) {
            claim(name);
            add_image({name, ImageKind::buffer});
        }
        NamedImage& buffer = header_.images[index];
        buffer.persistent = buffer.persistent || flag_at(facts, "PERSISTENT");
        buffer.floats = buffer.floats || flag_at(facts, "FLOAT");
        read_formula(facts, "WIDTH", buffer.width);
        read_formula(facts, "HEIGHT", buffer.height);
        return index;
    }

    void read_pass(const Json& json) {
        StatedPass& pass = header_.passes.emplace_back();
        header_.keeps_range = flag_at(json, "FLOAT");
        if (const std::string target = text_at(json, "TARGET"); !target.empty()) {
            pass.target = read_buffer(target, json);
            header_.keeps_range = header_.images[*pass.target].floats;
        }
        read_formula(document_.root(), "REACH", pass.reach);
        read_formula(json, "REACH", pass.reach);
    }

    const io::JsonDocument& document_;
    const Json nothing_{.type = Json::Type::object};
    Header header_;
    std::string picture_; // the name of the image that is the layer's own
    std::vector<std::string> names_;
};

} // namespace

double Header::evaluate(const Tokens& formula, glm::vec2 size, const InputValues& values) const {
    const auto named = [&](std::string_view name) -> double {
        if (name == "WIDTH" || name == "HEIGHT") {
            return name == "WIDTH" ? size.x : size.y;
        }
        const auto input = std::ranges::find(inputs, name, &Parameter::name);
        const std::optional<float> number =
            input == inputs.end() ? std::nullopt : number_in(input->checked(value_of(*input, values)));
        if (!number) {
            fail("{} is neither WIDTH, HEIGHT nor an input that is one number", in_quotes(name));
        }
        return *number;
    };
    return isf::evaluate(formula, Numbers::real, std::cref(named));
}

const Value& value_of(const Parameter& input, const InputValues& values) {
    const auto given = values.find(input.name);
    return given == values.end() ? input.default_value : given->second;
}

Header read_header(const std::string& file, std::string_view text) {
    const io::JsonDocument document{file, header_json(file, text), io::JsonDocument::Repeats::allowed};
    return document.at(document.root(), [&] { return HeaderReader{document}.read(); });
}

} // namespace inkpass::isf
