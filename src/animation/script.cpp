#include "animation/script.hpp"

#include "io/fail.hpp"
#include "io/files.hpp"
#include "look/option_json.hpp"

#include <algorithm>
#include <array>

namespace inkpass::animation {
namespace {

constexpr int storyline_version = 1;
constexpr std::size_t most_spline_points = 100'000; // in all, which take about 35 MB
constexpr double narrowest_fov = 0.1;
constexpr double widest_fov = 170;
constexpr std::string_view component_letters = "xyz";
constexpr auto camera_keys = std::to_array<std::string_view>({"position", "target", "fov"});

glm::dvec3 read_point(const io::Json& json) {
    if (json.type != io::Json::Type::array || json.items.size() != 3) {
        json.refuse("a point, as [x, y, z]");
    }
    for (const io::Json& coordinate : json.items) {
        static_cast<void>(coordinate.as_float()); // checks it, but a map's coordinates need the double
    }
    return {json.items[0].number, json.items[1].number, json.items[2].number};
}

Splines read_splines(const io::JsonDocument& document, const io::Json& json) {
    Splines splines;
    std::size_t total = 0;
    for (const io::Json& spline : json.as_object()) {
        document.at(spline, [&] {
            total += spline.as_array().size();
            if (total > most_spline_points) {
                fail("the splines have more than the limit of {} points", most_spline_points);
            }
            std::vector<glm::dvec3> points;
            for (const io::Json& point : spline.items) {
                points.push_back(document.at(point, [&] { return read_point(point); }));
            }
            splines.emplace(spline.key, std::make_shared<const Spline>(std::move(points)));
        });
    }
    return splines;
}

Channel channel_named(std::string_view name) {
    Channel channel{.name = std::string{name}};
    const std::size_t letter = name.empty() ? std::string_view::npos : component_letters.find(name.back());
    if (std::ranges::count(name, '.') > 1 && name[name.size() - 2] == '.' &&
        letter != std::string_view::npos) {
        channel.component = static_cast<int>(letter);
        name.remove_suffix(2);
    }
    const std::size_t dot = look::key_dot(name);
    if (dot == std::string_view::npos) {
        return channel;
    }
    channel.owner = name.substr(0, dot);
    channel.key = name.substr(dot + 1);
    channel.drives = channel.owner == "camera" ? Channel::Drives::camera : Channel::Drives::layer;
    if (channel.drives == Channel::Drives::camera &&
        std::ranges::find(camera_keys, channel.key) == camera_keys.end()) {
        fail("the camera has no {}: {}", in_quotes(channel.key), suggest(channel.key, camera_keys));
    }
    return channel;
}

void check_camera_mark(const Channel& channel, const Mark& mark) {
    const bool fov = channel.key == "fov";
    channel.require_size(mark, fov ? 1 : 3);
    if (fov && (mark.numbers.x < narrowest_fov || mark.numbers.x > widest_fov)) {
        fail("the field of view is {}, but must be from {} to {} degrees", mark.numbers.x, narrowest_fov,
             widest_fov);
    }
}

Channel read_channel(const Script& script, const io::Json& json, const Splines& splines) {
    Channel channel = channel_named(json.key);
    if (json.as_array().empty()) {
        fail(R"(the track {} has no marks: give it one such as "0 cut to 1")", in_quotes(json.key));
    }
    for (const io::Json& text : json.items) {
        script.at(channel, {.offset = text.offset}, [&] {
            Mark mark = parse_mark(text.as_string(), splines);
            mark.offset = text.offset;
            if (channel.drives == Channel::Drives::camera) {
                check_camera_mark(channel, mark);
            } else if (channel.drives == Channel::Drives::host && mark.count == 0) {
                fail("{} is not one to four numbers with commas between them", in_quotes(mark.text));
            }
            channel.track.append(std::move(mark));
        });
    }
    return channel;
}

std::string read_look_name(const io::Json& json, const std::filesystem::path& folder) {
    const std::filesystem::path path = io::path_from_text(json.as_string());
    return path.has_extension() || path.has_parent_path() ? io::path_text(folder / path) : json.text;
}

float read_duration(const io::Json& json) {
    if (json.as_float() < 0) {
        json.refuse("a number of seconds, 0 or more");
    }
    return json.as_float();
}

} // namespace

void Channel::require_size(const Mark& mark, int count) const {
    if (component && (count == 1 || *component >= count)) {
        fail("{} has no component {}", key, component_letters[*component]);
    }
    const int expected = component ? 1 : count;
    if (mark.count != expected && !(expected == 4 && mark.count == 3)) {
        constexpr auto forms = std::to_array<std::string_view>(
            {"one number", "two numbers with a comma between them", "three numbers with commas between them",
             "a colour, as #rrggbb or r, g, b"});
        fail("the value must be {}, not {}", forms.at(expected - 1), in_quotes(mark.text));
    }
}

glm::dvec4 Channel::driven(float time, glm::dvec4 current, int count) const {
    require_size(track.mark_at(time), count);
    if (!component) {
        return track.numbers_at(time);
    }
    current[*component] = track.numbers_at(time).x;
    return current;
}

void Script::refuse(const Channel& channel, std::size_t offset, std::string_view cause) const {
    document.fail_at(offset, fmt::format("track {}: {}", in_quotes(channel.name), cause));
}

Script read_script(io::JsonDocument document, std::filesystem::path folder) {
    Script script{std::move(document), std::move(folder)};
    const io::JsonDocument& file = script.document;
    file.version(storyline_version);
    file.allow_keys(file.root(), std::to_array<std::string_view>(
                                     {"version", "description", "look", "duration", "splines", "tracks"}));
    const auto read_member = [&](std::string_view key, auto read) {
        if (const io::Json* member = file.root().find(key)) {
            file.at(*member, [&] { read(*member); });
        }
    };
    if (file.root().find("tracks") == nullptr) {
        file.fail_at(file.root().offset, R"(a storyline needs "tracks": a list of marks for each name)");
    }
    Splines splines;
    read_member("splines", [&](const io::Json& json) { splines = read_splines(file, json); });
    read_member("tracks", [&](const io::Json& json) {
        for (const io::Json& track : json.as_object()) {
            script.channels.push_back(file.at(track, [&] { return read_channel(script, track, splines); }));
            script.duration = std::max(script.duration, script.channels.back().track.marks().back().time);
        }
    });
    read_member("duration", [&](const io::Json& json) { script.duration = read_duration(json); });
    read_member("look", [&](const io::Json& json) { script.look = read_look_name(json, script.folder); });
    read_member("description", [](const io::Json& json) { static_cast<void>(json.as_string()); });

    // A component's track overrides that of its whole vector, in whichever order they were written.
    std::ranges::stable_sort(script.channels, {},
                             [](const Channel& channel) { return channel.component.has_value(); });
    return script;
}

} // namespace inkpass::animation
