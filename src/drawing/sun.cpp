// Meeus, "Astronomical Algorithms", 1998: sidereal time (chapter 12), the sun's coordinates (25), the
// horizon's (13), and Saemundsson's refraction (16).
#include <inkpass/drawing/sun.hpp>

#include <glm/trigonometric.hpp>

#include <cmath>

namespace inkpass::drawing {

SunPosition sun_position(std::chrono::sys_seconds moment, double latitude, double longitude) {
    using glm::radians;
    constexpr double noon_of_1_january_2000 = 946'728'000;
    const double days =
        (static_cast<double>(moment.time_since_epoch().count()) - noon_of_1_january_2000) / 86400;
    const double centuries = days / 36525;

    const double mean_longitude = 280.46646 + centuries * (36000.76983 + centuries * 0.0003032);
    const double anomaly = radians(357.52911 + centuries * (35999.05029 - centuries * 0.0001537));
    const double center = (1.914602 - centuries * 0.004817) * std::sin(anomaly) +
                          (0.019993 - centuries * 0.000101) * std::sin(2 * anomaly) +
                          0.000289 * std::sin(3 * anomaly);
    const double node = radians(125.04 - 1934.136 * centuries);
    const double ecliptic = radians(mean_longitude + center - 0.00569 - 0.00478 * std::sin(node));
    const double obliquity = radians(23.439291 - 0.0130042 * centuries + 0.00256 * std::cos(node));
    const double ascension = std::atan2(std::cos(obliquity) * std::sin(ecliptic), std::cos(ecliptic));
    const double declination = std::asin(std::sin(obliquity) * std::sin(ecliptic));

    const double hour_angle = radians(280.46061837 + 360.98564736629 * days + longitude) - ascension;
    const double north = radians(latitude);
    const double towards_meridian = std::cos(declination) * std::cos(hour_angle);
    const double west = std::cos(declination) * std::sin(hour_angle);
    const double south = towards_meridian * std::sin(north) - std::sin(declination) * std::cos(north);
    const double up = towards_meridian * std::cos(north) + std::sin(declination) * std::sin(north);
    const double elevation = glm::degrees(std::atan2(up, std::hypot(west, south)));

    constexpr double lowest_seen = -0.84; // below this, even the upper rim has set
    const double refraction =
        elevation < lowest_seen ? 0.0 : 1.02 / 60 / std::tan(radians(elevation + 10.3 / (elevation + 5.11)));
    return {glm::degrees(std::atan2(west, south)) + 180, elevation + std::fmax(refraction, 0.0)};
}

} // namespace inkpass::drawing
