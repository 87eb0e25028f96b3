#include "drafting/sunlight.hpp"

#include "files/fail.hpp"

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>

namespace apps {
namespace {

bool take_one_of(std::string_view& text, std::string_view letters) {
    const bool found = !text.empty() && letters.find(text.front()) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

/// A number of exactly so many digits, or else -1.
int take_digits(std::string_view& text, int count) {
    int number = 0;
    for (; count > 0; --count) {
        const char digit = text.empty() ? ' ' : text.front();
        if (!take_one_of(text, "0123456789")) {
            return -1;
        }
        number = number * 10 + (digit - '0');
    }
    return number;
}

} // namespace

Moment parse_moment(std::string_view text) {
    namespace chrono = std::chrono;
    std::string_view rest = text;
    const auto next = [&](std::string_view separators) {
        return take_one_of(rest, separators) ? take_digits(rest, 2) : -1;
    };
    const int year = take_digits(rest, 4);
    const int month = next("-");
    const int day = next("-");
    const int hour = next("Tt ");
    const int minute = next(":");
    const int second = rest.starts_with(':') ? next(":") : 0;
    if (std::min({year, month, day, hour, minute, second}) < 0) {
        fail("{} is not a date and time such as 2026-06-21T15:00+02:00", in_quotes(text));
    }
    const chrono::year_month_day date = chrono::year{year} / month / day;
    if (!date.ok() || hour > 23 || minute > 59 || second > 60) {
        fail("there is no such date and time as {}", in_quotes(text));
    }

    const int sign = rest.starts_with('-') ? -1 : 1;
    const int zone_hours = take_one_of(rest, "Zz") ? 0 : next("+-");
    take_one_of(rest, ":");
    const int zone_minutes = rest.empty() ? 0 : take_digits(rest, 2);
    if (zone_hours < 0 || zone_hours > 14 || zone_minutes < 0 || zone_minutes > 59 || !rest.empty()) {
        fail("{} must end in its clock's offset from UTC, such as +02:00, -05:00 or Z", in_quotes(text));
    }
    return {date, chrono::minutes{sign * (zone_hours * 60 + zone_minutes)},
            hour + minute / 60.0 + second / 3600.0};
}

inkpass::drawing::SunPosition sun_at(const Moment& moment, const Geolocation& place) {
    const std::chrono::seconds time{std::llround(moment.hour * 3600)};
    return inkpass::drawing::sun_position(moment.day + time - moment.zone, place.latitude, place.longitude);
}

bool has_track(const inkpass::Storyline& storyline, std::string_view name) {
    return std::ranges::count(storyline.track_names(), name) > 0;
}

glm::vec2 driven_sun(const inkpass::Storyline& storyline, float time, glm::vec2 angles) {
    for (const auto& [track, angle] :
         {std::pair{sun_azimuth_track, &angles.x}, {sun_elevation_track, &angles.y}}) {
        if (has_track(storyline, track)) {
            *angle = static_cast<float>(std::fmod(storyline.value(track, time), 360));
        }
    }
    return angles;
}

glm::vec3 towards_sun(const Scene& scene, const inkpass::drawing::SunPosition& position) {
    const glm::dvec3 up{0, 1, 0};
    const glm::dvec3 north{scene.north};
    const double azimuth = glm::radians(position.azimuth);
    const double elevation = glm::radians(position.elevation);
    return (north * std::cos(azimuth) + glm::cross(north, up) * std::sin(azimuth)) * std::cos(elevation) +
           up * std::sin(elevation);
}

} // namespace apps
