#include "import/geolocation.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace apps {
namespace {

constexpr double eccentricity_squared = 0.00669438;

std::vector<int> codes_in(std::string_view text) {
    std::vector<int> codes;
    for (const char* next = text.data(); next < text.data() + text.size();) {
        int code = 0;
        const char* end = *next == '-' ? next : std::from_chars(next, text.data() + text.size(), code).ptr;
        if (end != next) {
            codes.push_back(code);
        }
        next = std::max(end, next + 1);
    }
    return codes;
}

/// A transverse Mercator grid about `origin`, with the first terms of Snyder's series (Map Projections: A
/// Working Manual, 1987). A small country's grid of any kind is close to one.
std::optional<GridPlace> from_grid(Geolocation origin, glm::dvec2 offset) {
    constexpr int steps = 32;
    constexpr double widest = 1e6;
    double foot = origin.latitude; // of the point on the central meridian that is as far north
    for (int step = 0; step < steps; ++step) {
        foot += offset.y / steps / metres_per_degree(foot).y;
    }
    if (!(std::abs(offset.x) < widest && std::abs(foot) < 85)) {
        return std::nullopt;
    }
    const double east = offset.x / metres_per_degree(foot).x;
    const double convergence = glm::radians(east) * std::sin(glm::radians(foot));
    return GridPlace{{foot - offset.x * convergence / 2 / metres_per_degree(foot).y, origin.longitude + east},
                     {-std::sin(convergence), std::cos(convergence)}};
}

std::optional<GridPlace> from_utm(int zone, bool south, glm::dvec2 position) {
    constexpr double scale = 0.9996;
    const double east = std::fmod(position.x, 1e6); // German files may write the zone before the easting
    return from_grid({0, 6.0 * zone - 183}, glm::dvec2{east - 5e5, position.y - (south ? 1e7 : 0)} / scale);
}

} // namespace

bool is_geographic(std::string_view system) {
    return std::ranges::any_of(codes_in(system), [](int code) {
        return code == 4326 || code == 4979 || code == 4258 || code == 4937 || code == 6668 || code == 6697;
    });
}

std::optional<GridPlace> locate(std::string_view system, glm::dvec2 position) {
    if (const std::size_t utm = system.find("UTM"); utm != std::string_view::npos) {
        if (const std::vector<int> zone = codes_in(system.substr(utm)); !zone.empty() && zone[0] <= 60) {
            return from_utm(zone[0], system.find(std::to_string(zone[0]) + 'S') != std::string_view::npos,
                            position);
        }
    }
    for (const int code : codes_in(system)) {
        const int series = code / 100;
        if ((series == 258 || series == 269 || series == 326 || series == 327) && code % 100 <= 60) {
            return from_utm(code % 100, series == 327, position);
        }
        if (code == 28992 || code == 7415) {
            return from_grid({52.15517, 5.38721}, position - glm::dvec2{155'000, 463'000});
        }
        if (code == 2056) {
            return from_grid({46.95108, 7.43863}, position - glm::dvec2{2'600'000, 1'200'000});
        }
    }
    return std::nullopt;
}

glm::dvec2 metres_per_degree(double latitude) {
    const double angle = glm::radians(latitude);
    const double squeeze = 1 - eccentricity_squared * std::sin(angle) * std::sin(angle);
    return glm::dvec2{std::cos(angle), (1 - eccentricity_squared) / squeeze} * glm::radians(earth_radius) /
           std::sqrt(squeeze);
}

} // namespace apps
