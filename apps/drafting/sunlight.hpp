// The sun of a date, a time and a place.
#pragma once

#include "scene/scene.hpp"

#include <inkpass/drawing/sun.hpp>
#include <inkpass/storyline.hpp>

namespace apps {

/// A time on the clock of some place.
struct Moment {
    std::chrono::sys_days day;
    std::chrono::minutes zone{0}; ///< How far that clock is ahead of UTC.
    double hour = 12;
};

/// Reads "2026-06-21T15:00+02:00". Seconds may follow the minutes, and Z stands for +00:00.
Moment parse_moment(std::string_view text);

inkpass::drawing::SunPosition sun_at(const Moment& moment, const Geolocation& place);

/// The unit vector towards the sun, in a scene that has its own north.
glm::vec3 towards_sun(const Scene& scene, const inkpass::drawing::SunPosition& position);

/// The tracks with which a storyline moves the sun. The angles are those of `direction_from`.
inline constexpr std::string_view sun_azimuth_track = "sun_azimuth";
inline constexpr std::string_view sun_elevation_track = "sun_elevation";
inline constexpr std::string_view sun_hour_track = "sun_hour";

bool has_track(const inkpass::Storyline& storyline, std::string_view name);

/// The sun's azimuth and elevation, with those that the storyline has tracks for taken from it.
glm::vec2 driven_sun(const inkpass::Storyline& storyline, float time, glm::vec2 angles);

} // namespace apps
