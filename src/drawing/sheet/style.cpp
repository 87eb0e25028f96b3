#include "drawing/sheet/marks.hpp"
#include "drawing_styles.hpp"
#include "io/fail.hpp"
#include "io/files.hpp"
#include "io/json/json.hpp"

#include <algorithm>
#include <array>

namespace inkpass::drawing {
namespace {

constexpr int style_version = 1;
constexpr std::size_t largest_style = std::size_t{1} << 20U;
constexpr std::size_t most_dashes = 12;

/// A number of a style, with its key and its range.
template <class Owner>
struct Number {
    std::string_view key;
    double Owner::*member;
    double low;
    double high;

    void check(double value) const {
        if (!(value >= low && value <= high)) {
            fail("{} must be from {} to {}, not {}", in_quotes(key), low, high, value);
        }
    }
};

constexpr std::array pen_numbers{Number<Pen>{"weight", &Pen::weight, 0, 10}};
constexpr std::array fill_numbers{Number<Fill>{"weight", &Fill::weight, 0, 10},
                                  Number<Fill>{"spacing", &Fill::spacing, 0.1, 100},
                                  Number<Fill>{"angle", &Fill::angle, -360, 360}};
constexpr std::array style_numbers{Number<Style>{"thinning", &Style::thinning, 0, 0.9},
                                   Number<Style>{"extension", &Style::extension, 0, 20},
                                   Number<Style>{"jitter", &Style::jitter, 0, 5},
                                   Number<Style>{"crease_angle", &Style::crease_angle, 1, 180}};

constexpr std::array<std::pair<std::string_view, Pen Style::*>, 6> style_pens{
    {{"cut", &Style::cut},
     {"silhouette", &Style::silhouette},
     {"crease", &Style::crease},
     {"border", &Style::border},
     {"hidden", &Style::hidden},
     {"sheet", &Style::sheet}}};

void check_dashes(const std::vector<double>& dashes) {
    if (dashes.size() % 2 != 0 || dashes.size() > most_dashes) {
        fail(R"("dashes" must be up to {} pairs of ink and gap, not a list of {})", most_dashes / 2,
             dashes.size());
    }
    for (const double dash : dashes) {
        Number<Pen>{"dashes", nullptr, 0.05, 100}.check(dash);
    }
}

template <class Owner, std::size_t Count>
void check_numbers(const Owner& owner, const std::array<Number<Owner>, Count>& numbers) {
    for (const Number<Owner>& number : numbers) {
        number.check(owner.*number.member);
    }
}

class StyleReader {
public:
    StyleReader(std::string name, std::string_view text) : document_{std::move(name), text} {}

    [[nodiscard]] Style read() const {
        const io::Json& root = document_.root();
        document_.version(style_version);
        if (root.find("effects") != nullptr) {
            document_.fail_at(root.offset,
                              "this is a look, which is for pictures, and not a drawing's style");
        }
        allow(root, {"version", "description", "cut", "cut_fill", "silhouette", "crease", "border", "hidden",
                     "shadow", "sheet", "paper", "thinning", "extension", "jitter", "split_dashes",
                     "crease_angle", "sunlit"});
        Style style;
        for (const auto& [key, pen] : style_pens) {
            with(root, key, [&, member = pen](const io::Json& json) { read_pen(json, style.*member); });
        }
        with(root, "cut_fill", [&](const io::Json& json) { read_fill(json, style.cut_fill); });
        with(root, "shadow", [&](const io::Json& json) { read_fill(json, style.shadow); });
        with(root, "paper", [&](const io::Json& json) { style.paper = Color::parse(json.as_string()); });
        with(root, "split_dashes", [&](const io::Json& json) { style.split_dashes = json.as_boolean(); });
        with(root, "sunlit", [&](const io::Json& json) { style.sunlit = json.as_boolean(); });
        with(root, "description", [&](const io::Json& json) { style.description = json.as_string(); });
        read_numbers(root, style, style_numbers);
        return style;
    }

private:
    void allow(const io::Json& object, std::initializer_list<std::string_view> keys) const {
        document_.allow_keys(object, {keys.begin(), keys.size()});
    }

    /// Reads a member if it is there.
    template <class Read>
    void with(const io::Json& object, std::string_view key, Read read_member) const {
        if (const io::Json* member = object.find(key)) {
            document_.at(*member, [&] { read_member(*member); });
        }
    }

    static double number_in(const io::Json& json) {
        if (json.type != io::Json::Type::number) {
            json.refuse("a number");
        }
        return json.number;
    }

    template <class Owner, std::size_t Count>
    void read_numbers(const io::Json& object, Owner& owner,
                      const std::array<Number<Owner>, Count>& numbers) const {
        for (const Number<Owner>& number : numbers) {
            with(object, number.key, [&](const io::Json& json) {
                owner.*number.member = number_in(json);
                number.check(owner.*number.member);
            });
        }
    }

    void read_pen(const io::Json& object, Pen& pen) const {
        allow(object, {"weight", "color", "dashes"});
        read_numbers(object, pen, pen_numbers);
        with(object, "color", [&](const io::Json& json) { pen.color = Color::parse(json.as_string()); });
        with(object, "dashes", [&](const io::Json& json) {
            pen.dashes.clear();
            std::ranges::transform(json.as_array(), std::back_inserter(pen.dashes), number_in);
            check_dashes(pen.dashes);
        });
    }

    void read_fill(const io::Json& object, Fill& fill) const {
        allow(object, {"pattern", "color", "weight", "spacing", "angle"});
        read_numbers(object, fill, fill_numbers);
        with(object, "color", [&](const io::Json& json) { fill.color = Color::parse(json.as_string()); });
        with(object, "pattern", [&](const io::Json& json) {
            constexpr std::array<std::string_view, 3> patterns{"none", "solid", "hatch"};
            const auto index = std::ranges::find(patterns, json.as_string()) - patterns.begin();
            if (index == std::ssize(patterns)) {
                json.refuse(R"("none", "solid" or "hatch")");
            }
            fill.pattern = static_cast<Pattern>(index);
        });
    }

    io::JsonDocument document_;
};

} // namespace

void check_style(const Style& style) {
    for (const auto& [key, pen] : style_pens) {
        check_numbers(style.*pen, pen_numbers);
        check_dashes((style.*pen).dashes);
    }
    check_numbers(style.cut_fill, fill_numbers);
    check_numbers(style.shadow, fill_numbers);
    check_numbers(style, style_numbers);
}

std::vector<std::string> Style::builtin_names() {
    std::vector<std::string> names;
    for (const auto& [name, text] : builtin_styles) {
        names.emplace_back(name);
    }
    return names;
}

Style Style::named(std::string_view name) {
    std::vector<std::string_view> names;
    for (const auto& [own_name, text] : builtin_styles) {
        if (own_name == name) {
            return StyleReader{std::string{name}, text}.read();
        }
        names.push_back(own_name);
    }
    fail("there is no built-in style {}: {}", in_quotes(name), suggest(name, names));
}

Style Style::read(const std::filesystem::path& path) {
    return StyleReader{io::path_text(path), io::read_bytes(path, largest_style)}.read();
}

Style Style::parse(std::string_view json) {
    return StyleReader{"style", json}.read();
}

} // namespace inkpass::drawing
