#include "import/cities/sea.hpp"

#include "import/cities/polygon.hpp"
#include "scene/framing.hpp"
#include "scene/mesh_builder.hpp"

#include <algorithm>
#include <numbers>

namespace apps::maps {
namespace {

/// Joins ways that start where others end.
std::vector<Path> coasts_of(const std::vector<Feature>& features) {
    using Point = std::pair<double, double>;
    std::multimap<Point, const Path*> by_start;
    std::multimap<Point, const Path*> by_end;
    for (const Feature& feature : features) {
        for (const Path& path : feature.paths) {
            if (path.size() > 1 && feature.shape != Shape::points &&
                kind_of(feature.tags) == Kind::coastline) {
                by_start.emplace(Point{path.front().x, path.front().y}, &path);
                by_end.emplace(Point{path.back().x, path.back().y}, &path);
            }
        }
    }
    std::vector<Point> starts; // those of open coasts come first
    for (const bool open : {true, false}) {
        for (const auto& [start, path] : by_start) {
            if (by_end.contains(start) != open) {
                starts.push_back(start);
            }
        }
    }
    std::vector<Path> coasts;
    for (const Point& start : starts) {
        Path coast;
        for (auto next = by_start.find(start); next != by_start.end();
             next = by_start.find({coast.back().x, coast.back().y})) {
            coast.insert(coast.end(), next->second->begin(), next->second->end());
            by_start.erase(next);
        }
        if (!coast.empty()) {
            coasts.push_back(std::move(coast));
        }
    }
    return coasts;
}

/// The rings of the sea: each open coast, on to the horizon, and clockwise along that to the next coast.
std::vector<Path> close_at_horizon(const std::vector<Path>& coasts, double horizon) {
    constexpr double turn = 2 * std::numbers::pi;
    constexpr double longest_step = turn / 48;
    const auto bearing = [](glm::dvec2 point) { return std::atan2(point.x, point.y); };
    const auto add_horizon = [&](Path& ring, double from, double sweep) {
        const int steps = 1 + static_cast<int>(sweep / longest_step);
        for (int step = 0; step <= steps; ++step) {
            const double angle = from + sweep * step / steps;
            ring.push_back(horizon * glm::dvec2{std::sin(angle), std::cos(angle)});
        }
    };
    std::vector<Path> rings;
    std::multimap<double, const Path*> open; // by the bearing of their starts
    double land_area = 0;
    for (const Path& coast : coasts) {
        if (coast.front() == coast.back()) {
            land_area += signed_area(rings.emplace_back(coast));
        } else {
            open.emplace(bearing(coast.front()), &coast);
        }
    }
    if (open.empty() && land_area > 0) { // islands alone
        add_horizon(rings.emplace_back(), 0, turn);
    }
    while (!open.empty()) {
        Path& ring = rings.emplace_back();
        const auto first = open.begin();
        auto coast = first;
        do {
            ring.insert(ring.end(), coast->second->begin(), coast->second->end());
            if (coast != first) {
                open.erase(coast);
            }
            const double end = bearing(ring.back());
            coast = open.lower_bound(end);
            coast = coast == open.end() ? open.begin() : coast;
            add_horizon(ring, end, std::fmod(coast->first - end + turn, turn));
        } while (coast != first);
        open.erase(first);
    }
    return rings;
}

} // namespace

void add_sea(Scene& scene, const std::vector<Feature>& features) {
    const std::vector<Path> coasts = coasts_of(features);
    double horizon = ground_reach * scene.bounds.radius();
    for (const Path& coast : coasts) {
        std::ranges::for_each(
            coast, [&](glm::dvec2 point) { horizon = std::max(horizon, 1.01 * glm::length(point)); });
    }
    const std::vector<Path> triangles = Polygon{close_at_horizon(coasts, horizon)}.triangles();
    if (triangles.empty()) {
        return;
    }
    MeshBuilder builder;
    const std::size_t water =
        scene.add_material({.color = inkpass::Color::parse(water_color), .roughness = 1.0F});
    for (const Path& triangle : triangles) {
        builder.face(water, lifted(triangle, 0));
    }
    builder.finish(scene, {.object_id = scene.add_object("sea"), .ground = true});
}

} // namespace apps::maps
