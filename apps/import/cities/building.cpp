#include "import/cities/building.hpp"

#include "import/cities/hip_roof.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace apps::maps {
namespace {

constexpr std::size_t most_corners_under_a_shaped_roof = 400; // their cost grows with the square

/// A rectangle about a footprint.
struct Plot {
    glm::dvec2 center{};
    glm::dvec2 along{1, 0}; ///< The direction of the ridge.
    glm::dvec2 half{};      ///< Along, and across.
};

Plot plot_along(const Polygon& footprint, glm::dvec2 along) {
    glm::dvec2 low{std::numeric_limits<double>::infinity()};
    glm::dvec2 high = -low;
    for (const Path& ring : footprint.rings) {
        for (const glm::dvec2 point : ring) {
            const glm::dvec2 turned{glm::dot(along, point), cross(along, point)};
            low = glm::min(low, turned);
            high = glm::max(high, turned);
        }
    }
    const glm::dvec2 middle = (low + high) / 2.0;
    return {middle.x * along + middle.y * left_of(along), along, (high - low) / 2.0};
}

Plot plot_for(const Polygon& footprint, const Massing& massing) {
    if (massing.roof == RoofShape::skillion && massing.roof_direction) {
        const double bearing = glm::radians(*massing.roof_direction);
        return plot_along(footprint, {-std::cos(bearing), std::sin(bearing)});
    }
    Plot best{.half = glm::dvec2{std::numeric_limits<double>::infinity()}};
    for (const Path& ring : footprint.rings) {
        for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
            const Plot plot = plot_along(footprint, glm::normalize(to - from));
            best = plot.half.x * plot.half.y < best.half.x * best.half.y ? plot : best;
        });
    }
    return (best.half.x < best.half.y) != massing.ridge_across ? plot_along(footprint, left_of(best.along))
                                                               : best;
}

struct Plane {
    glm::dvec2 slope{};
    double offset = 0;

    double operator()(glm::dvec2 point) const { return glm::dot(slope, point) + offset; }
};

/// Points of (share of the way from the wall to the middle, share of the roof's height).
Path roof_profile(RoofShape shape) {
    if (shape == RoofShape::gambrel || shape == RoofShape::mansard) {
        return {{0, 0}, {0.3, 0.65}, {1, 1}};
    }
    if (shape == RoofShape::onion) {
        return {{0, 0},      {-0.14, 0.12}, {-0.18, 0.25}, {-0.08, 0.39},
                {0.2, 0.52}, {0.6, 0.65},   {0.86, 0.8},   {1, 1}};
    }
    if (shape != RoofShape::round && shape != RoofShape::dome) {
        return {{0, 0}, {1, 1}};
    }
    constexpr int steps = 8;
    Path arc;
    for (int step = 0; step <= steps; ++step) {
        const double angle = glm::radians(90.0 * step / steps);
        arc.emplace_back(1 - std::cos(angle), std::sin(angle));
    }
    return arc;
}

/// The roof is the lowest of these at each point.
std::vector<Plane> roof_planes(RoofShape shape, const Plot& plot, double eaves, double rise) {
    std::vector<Plane> planes;
    const Path profile = roof_profile(shape);
    const auto slope_up = [&](glm::dvec2 inwards, double half, double run, double start) {
        for (std::size_t step = 0; step + 1 < profile.size(); ++step) {
            const glm::dvec2 change = profile[step + 1] - profile[step];
            const glm::dvec2 slope = inwards * (change.y * rise / (change.x * run));
            const glm::dvec2 foot = plot.center + inwards * (profile[step].x * run - half);
            planes.push_back({slope, start + profile[step].y * rise - glm::dot(slope, foot)});
        }
    };
    if (shape == RoofShape::skillion) {
        slope_up(left_of(plot.along), plot.half.y, 2 * plot.half.y, eaves);
        return planes;
    }
    for (const double side : {-1.0, 1.0}) {
        slope_up(side * left_of(plot.along), plot.half.y, plot.half.y, eaves);
        if (shape == RoofShape::hipped || shape == RoofShape::mansard || shape == RoofShape::half_hipped) {
            slope_up(side * plot.along, plot.half.x, std::min(plot.half.x, plot.half.y),
                     shape == RoofShape::half_hipped ? eaves + rise / 2 : eaves);
        }
    }
    return planes;
}

/// The part of a convex ring, or of a segment, over which `plane` is the lowest.
Path where_lowest(Path ring, const Plane& plane, const std::vector<Plane>& planes) {
    for (const Plane& other : planes) {
        Path kept;
        for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
            const double from_room = other(from) - plane(from);
            const double to_room = other(to) - plane(to);
            if (from_room >= 0) {
                kept.push_back(from);
            }
            if (from_room * to_room < 0) {
                kept.push_back(glm::mix(from, to, from_room / (from_room - to_room)));
            }
        });
        ring = std::move(kept);
    }
    return ring;
}

struct Mason {
    MeshBuilder& builder;
    const Polygon& footprint;
    double base;
    std::size_t wall_material;
    std::size_t roof_material;

    void add_walls(const std::vector<Plane>& planes) const {
        for (const Path& ring : footprint.rings) {
            for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
                for (const Plane& plane : planes) {
                    if (const Path part = where_lowest({from, to}, plane, planes); !part.empty()) {
                        const auto [start, end] = std::ranges::minmax(
                            part, {}, [&](glm::dvec2 point) { return glm::distance(from, point); });
                        builder.face(wall_material, {lifted(start, base), lifted(end, base),
                                                     lifted(end, plane(end)), lifted(start, plane(start))});
                    }
                }
            });
        }
    }

    void add_under(const std::vector<Plane>& planes) const {
        add_walls(planes);
        for (const Path& triangle : footprint.triangles()) {
            for (const Plane& plane : planes) {
                std::vector<glm::vec3> corners;
                for (const glm::dvec2 point : where_lowest(triangle, plane, planes)) {
                    corners.push_back(lifted(point, plane(point)));
                }
                builder.face(roof_material, corners);
            }
        }
    }

    void add_pointed_roof(const Path& profile, double eaves, double rise) const {
        const Path& ring = footprint.rings.front();
        const glm::dvec2 apex = centroid(ring);
        const auto corner = [&](glm::dvec2 point, std::size_t step) {
            return lifted(glm::mix(point, apex, profile[step].x), eaves + rise * profile[step].y);
        };
        for (std::size_t step = 0; step + 1 < profile.size(); ++step) {
            for_each_edge(ring, [&](glm::dvec2 from, glm::dvec2 to) {
                builder.face(roof_material, {corner(from, step), corner(to, step), corner(to, step + 1),
                                             corner(from, step + 1)});
            });
        }
    }

    void add_shaped(const Massing& massing) const {
        constexpr double nearly_rectangular = 0.8;
        constexpr double usual_pitch = 0.7;
        constexpr double usual_run = 6.0; // a wider roof keeps the height of one this wide
        const RoofShape shape = massing.roof;
        const Plot plot = plot_for(footprint, massing);
        const bool pointed = shape >= RoofShape::pyramidal;
        const double usual_rise = shape >= RoofShape::dome ? plot.half.y * (shape == RoofShape::onion ? 2 : 1)
                                                           : usual_pitch * std::min(plot.half.y, usual_run);
        const double room =
            massing.top_is_eaves ? std::numeric_limits<double>::infinity() : massing.top - base;
        const double rise = std::min(massing.roof_height.value_or(std::min(usual_rise, room / 2)), room);
        const double eaves = massing.top_is_eaves ? massing.top : massing.top - rise;

        if (pointed && footprint.rings.size() == 1) {
            add_walls({{.offset = eaves}});
            add_pointed_roof(roof_profile(shape), eaves, rise);
        } else if (!pointed && (shape == RoofShape::skillion ||
                                footprint.area() > nearly_rectangular * 4 * plot.half.x * plot.half.y)) {
            add_under(roof_planes(shape, plot, eaves, rise));
        } else {
            add_walls({{.offset = eaves}});
            add_hip_roof(builder, roof_material, footprint, eaves, rise, std::min(plot.half.y, usual_run));
        }
    }
};

} // namespace

void add_building(MeshBuilder& builder, const Polygon& footprint, const Massing& massing,
                  std::size_t wall_material, std::size_t roof_material) {
    for (const Path& triangle : footprint.triangles()) {
        builder.face(wall_material, lifted(Path{triangle.rbegin(), triangle.rend()}, massing.base));
    }
    std::size_t corners = 0;
    for (const Path& ring : footprint.rings) {
        corners += ring.size();
    }
    const Mason mason{builder, footprint, massing.base, wall_material, roof_material};
    if (massing.roof == RoofShape::flat || corners > most_corners_under_a_shaped_roof) {
        mason.add_under({{.offset = massing.top}});
    } else {
        mason.add_shaped(massing);
    }
}

} // namespace apps::maps
