#include "import/cities/tags.hpp"

#include "files/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <initializer_list>
#include <utility>

namespace apps::maps {
namespace {

constexpr double level_height = 3.2;
constexpr double tallest = 1000.0;

template <typename Value>
using Table = std::initializer_list<std::pair<std::string_view, Value>>;

template <typename Value>
std::optional<Value> look_up(std::string_view key, Table<Value> table) {
    const std::string plain = lower_case(std::string{trimmed(key)});
    for (const auto& [name, value] : table) {
        if (name == plain) {
            return value;
        }
    }
    return std::nullopt;
}

bool is_one_of(std::string_view value, std::initializer_list<std::string_view> values) {
    return std::ranges::find(values, value) != values.end();
}

bool has(const Tags& tags, std::string_view key) {
    return !is_one_of(tag(tags, key), {"", "no", "false"});
}

bool take_prefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    text = trimmed(text);
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix)) {
            text.remove_prefix(prefix.size());
            return true;
        }
    }
    return false;
}

/// The first of several values ("12;15") or the start of a range ("10-12"), with a decimal point.
std::string first_value(std::string_view text) {
    take_prefix(text, {"~", "ca.", "approx."});
    std::string value = lower_case(std::string{trimmed(text.substr(0, text.find_first_of(";-")))});
    std::ranges::replace(value, ',', '.');
    return value;
}

std::optional<double> levels_in(const Tags& tags, std::string_view key) {
    const std::optional<double> levels = parse_number(first_value(tag(tags, key)));
    return levels && *levels * level_height <= tallest ? std::optional{*levels * level_height} : std::nullopt;
}

std::optional<double> positive(std::optional<double> length) {
    return length > 0.0 ? length : std::nullopt;
}

/// OpenStreetMap's tags, and then the columns that cities and their GIS programs use.
std::optional<double> total_height(const Tags& tags) {
    for (const char* key :
         {"height", "building:height", "measuredheight", "measured_height", "building_height",
          "buildingheight", "bldg_height", "bldgheight", "height_m", "render_height", "hgt", "hoehe", "höhe",
          "gebaeudehoehe", "hoogte", "hauteur", "altura", "altezza"}) {
        if (const std::optional<double> height = positive(parse_length(tag(tags, key)))) {
            return height;
        }
    }
    for (const char* key : {"height_ft", "heightroof", "height_roof"}) { // the last two are New York's
        if (const std::string_view feet = tag(tags, key); !feet.empty()) {
            return positive(parse_length(std::string{feet} + " ft"));
        }
    }
    return std::nullopt;
}

std::optional<double> parse_bearing(std::string_view text) {
    constexpr std::array points{"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};
    const auto* point = std::ranges::find(points, lower_case(std::string{text}));
    if (point != points.end()) {
        return 360.0 * static_cast<double>(point - points.begin()) / points.size();
    }
    return parse_number(text);
}

RoofShape roof_shape_of(const Tags& tags) {
    using enum RoofShape;
    return look_up<RoofShape>(tag(tags, "roof:shape"), {{"skillion", skillion},
                                                        {"lean_to", skillion},
                                                        {"gabled", gabled},
                                                        {"pitched", gabled},
                                                        {"saltbox", gabled},
                                                        {"half-hipped", half_hipped},
                                                        {"hipped", hipped},
                                                        {"gambrel", gambrel},
                                                        {"mansard", mansard},
                                                        {"round", round},
                                                        {"pyramidal", pyramidal},
                                                        {"cone", pyramidal},
                                                        {"dome", dome},
                                                        {"onion", onion}})
        .value_or(flat);
}

bool is_green(const Tags& tags) {
    return is_one_of(tag(tags, "leisure"), {"park", "garden", "pitch", "playground", "golf_course"}) ||
           is_one_of(tag(tags, "landuse"), {"grass", "forest", "meadow", "cemetery", "village_green",
                                            "recreation_ground", "allotments"}) ||
           is_one_of(tag(tags, "natural"), {"wood", "scrub", "heath", "grassland"});
}

} // namespace

std::string_view tag(const Tags& tags, std::string_view key) {
    const auto found = tags.find(key);
    return found == tags.end() ? std::string_view{} : std::string_view{found->second};
}

std::optional<double> parse_length(std::string_view text) {
    constexpr double foot = 0.3048;
    const std::string value = first_value(text);
    std::string_view rest = value;
    std::optional<double> length = take_number(rest);
    if (!length) {
        return std::nullopt;
    }
    if (take_prefix(rest, {"'", "’", "′", "feet", "foot", "ft.", "ft"})) {
        length = (*length + take_number(rest).value_or(0) / 12) * foot;
        take_prefix(rest, {"\"", "''", "”", "″", "inches", "in"});
    } else {
        take_prefix(rest, {"metres", "meters", "metre", "meter", "m.", "m"});
    }
    return trimmed(rest).empty() && *length >= 0 && *length <= tallest ? length : std::nullopt;
}

std::optional<glm::vec3> parse_color(std::string_view text) {
    std::optional<unsigned> code = look_up<unsigned>(text, {{"white", 0xFFFFFF},
                                                            {"black", 0x000000},
                                                            {"grey", 0x808080},
                                                            {"gray", 0x808080},
                                                            {"lightgrey", 0xD3D3D3},
                                                            {"lightgray", 0xD3D3D3},
                                                            {"darkgrey", 0x606060},
                                                            {"darkgray", 0x606060},
                                                            {"silver", 0xC0C0C0},
                                                            {"red", 0xB5483A},
                                                            {"maroon", 0x800000},
                                                            {"brown", 0x8B5A3C},
                                                            {"orange", 0xFFA500},
                                                            {"yellow", 0xF0DC6E},
                                                            {"beige", 0xF5F5DC},
                                                            {"tan", 0xD2B48C},
                                                            {"green", 0x5E9C80},
                                                            {"blue", 0x4F7CB0},
                                                            {"pink", 0xFFC0CB}});
    if (take_prefix(text, {"#"}) && (text.size() == 3 || text.size() == 6)) {
        const std::string digits = text.size() == 6
                                       ? std::string{text}
                                       : std::string{text[0], text[0], text[1], text[1], text[2], text[2]};
        unsigned number = 0;
        const char* end = digits.data() + digits.size();
        code =
            std::from_chars(digits.data(), end, number, 16).ptr == end ? std::optional{number} : std::nullopt;
    }
    if (!code) {
        return std::nullopt;
    }
    return glm::vec3{*code >> 16U, (*code >> 8U) & 0xFFU, *code & 0xFFU} / 255.0F;
}

Kind kind_of(const Tags& tags) {
    if (has(tags, "building")) {
        return Kind::building;
    }
    if (has(tags, "building:part")) {
        return Kind::building_part;
    }
    if ((has(tags, "tunnel") && tag(tags, "tunnel") != "building_passage") ||
        tag(tags, "location") == "underground") {
        return Kind::none;
    }
    const std::string_view highway = tag(tags, "highway");
    if (is_one_of(highway, {"footway", "path", "cycleway", "steps", "track", "bridleway", "pedestrian"})) {
        return Kind::path;
    }
    if (highway.ends_with("_link") ||
        is_one_of(highway, {"motorway", "trunk", "primary", "secondary", "tertiary", "residential",
                            "unclassified", "living_street", "service", "road"})) {
        return Kind::street;
    }
    if (is_one_of(tag(tags, "railway"), {"rail", "light_rail", "narrow_gauge"})) {
        return Kind::railway;
    }
    if (tag(tags, "natural") == "water" || is_one_of(tag(tags, "landuse"), {"basin", "reservoir"}) ||
        is_one_of(tag(tags, "waterway"), {"riverbank", "dock", "river", "canal", "stream"})) {
        return Kind::water;
    }
    if (tag(tags, "natural") == "tree") {
        return Kind::tree;
    }
    return is_green(tags) ? Kind::green : tag(tags, "natural") == "coastline" ? Kind::coastline : Kind::none;
}

double width_of(const Tags& tags) {
    constexpr double widest = 100.0;
    if (const std::optional<double> width = positive(parse_length(tag(tags, "width")))) {
        return std::min(*width, widest);
    }
    const std::string_view type = tag(tags, has(tags, "highway") ? "highway" : "waterway");
    return look_up<double>(type, {{"motorway", 14},
                                  {"trunk", 12},
                                  {"primary", 11},
                                  {"secondary", 10},
                                  {"tertiary", 9},
                                  {"service", 4},
                                  {"pedestrian", 6},
                                  {"river", 14},
                                  {"canal", 9}})
        .value_or(kind_of(tags) == Kind::street ? 7.0 : 2.4);
}

std::optional<double> tagged_height(const Tags& tags) {
    std::optional<double> height = total_height(tags);
    for (const char* key : {"building:levels", "levels", "building_levels", "storeysaboveground", "storeys",
                            "stories", "floors", "num_floors", "numfloors"}) {
        height = height ? height : positive(levels_in(tags, key));
    }
    return height;
}

Massing massing_of(const Tags& tags, double usual_height) {
    constexpr double slab = 0.5;
    const std::string_view type = tag(tags, "building");
    const bool is_small = is_one_of(type, {"garage", "garages", "shed", "hut", "kiosk", "carport", "roof",
                                           "service", "bungalow", "toilets"});
    const bool is_house = is_one_of(type, {"house", "detached", "terrace", "semidetached_house"});
    const double guess = is_small ? level_height : is_house ? 2 * level_height : usual_height;

    Massing massing{.top = tagged_height(tags).value_or(guess),
                    .top_is_eaves = !total_height(tags),
                    .roof = roof_shape_of(tags),
                    .roof_height = positive(parse_length(tag(tags, "roof:height"))),
                    .roof_direction = parse_bearing(tag(tags, "roof:direction")),
                    .ridge_across = tag(tags, "roof:orientation") == "across",
                    .wall_color = parse_color(tag(tags, "building:colour")),
                    .roof_color = parse_color(tag(tags, "roof:colour"))};
    if (!massing.roof_height) {
        massing.roof_height = positive(levels_in(tags, "roof:levels"));
    }
    const double open_below = type == "roof" || type == "carport" ? std::max(massing.top - slab, 0.0) : 0.0;
    massing.base = parse_length(tag(tags, "min_height"))
                       .value_or(levels_in(tags, "building:min_level").value_or(open_below));
    if (massing.top <= massing.base) { // a height counted from the part's own foot
        massing.top += massing.base + slab;
    }
    return massing;
}

} // namespace apps::maps
