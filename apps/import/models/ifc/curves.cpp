#include "import/models/ifc/curves.hpp"

#include "files/fail.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace apps::ifc {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// One end of a part of a curve: a point, a parameter, or both.
struct Trim {
    std::optional<glm::dvec3> point;
    std::optional<double> parameter;
};

Trim trim_of(Value choices) {
    Trim trim;
    for (const Value choice : choices.list()) {
        if (choice.type() == "IFCCARTESIANPOINT") {
            trim.point = vector_of(choice[0]);
        } else {
            trim.parameter = choice.number();
        }
    }
    return trim;
}

/// De Boor's algorithm, on homogeneous points.
glm::dvec3 spline_point(const std::vector<glm::dvec4>& controls, const std::vector<double>& knots,
                        std::size_t degree, std::size_t span, double at) {
    std::vector<glm::dvec4> points(&controls[span - degree], &controls[span] + 1);
    for (std::size_t level = 1; level <= degree; ++level) {
        for (std::size_t index = degree; index >= level; --index) {
            const double from = knots[span - degree + index];
            points[index] = glm::mix(points[index - 1], points[index],
                                     (at - from) / (knots[span + 1 + index - level] - from));
        }
    }
    return glm::dvec3{points[degree]} / points[degree].w;
}

class Flattener {
public:
    explicit Flattener(const Units& units) : units_{units} {}

    Ring whole(Value curve, int depth = 0) {
        constexpr int deepest = 16;
        spend(depth > deepest ? budget_ : 1);
        const std::string_view type = curve.type();
        Ring points;
        if (type == "IFCPOLYLINE") {
            for (const Value point : curve[0].list()) {
                append(points, {vector_of(point[0])});
            }
        } else if (type == "IFCINDEXEDPOLYCURVE") {
            points = indexed(curve);
        } else if (type.ends_with("COMPOSITECURVE") || type.ends_with("BOUNDARYCURVE")) {
            for (const Value segment : curve[0].list()) {
                join(points, whole(segment[2], depth + 1), segment[1].text() != ".F.");
            }
        } else if (type == "IFCTRIMMEDCURVE") {
            points =
                part(curve[0], trim_of(curve[1]), trim_of(curve[2]), curve[3].text() != ".F.", depth + 1);
        } else if (type == "IFCCIRCLE" || type == "IFCELLIPSE") {
            points = conic(curve, {}, {}, true);
        } else if (type.ends_with("BSPLINECURVEWITHKNOTS")) {
            points = spline(curve);
        } else {
            fail("{}", type.empty() ? "an entity that the file lacks" : type);
        }
        return points;
    }

    Ring loop(Value edges) {
        Ring points;
        for (const Value oriented : edges[0].list()) {
            const Value edge = oriented[2];
            const glm::dvec3 from = vector_of(edge[0][0][0]);
            const glm::dvec3 to = vector_of(edge[1][0][0]);
            const Value curve = edge[2].type() == "IFCTRIMMEDCURVE" ? edge[2][0] : edge[2];
            const bool forwards =
                (edge[3].text() != ".F.") == (curve.id() == edge[2].id() || edge[2][3].text() != ".F.");
            Ring stretch = curve.is_set() ? part(curve, {from}, {to}, forwards, 0) : Ring{from, to};
            if (oriented[3].text() == ".F.") {
                std::ranges::reverse(stretch);
            }
            append(points, stretch);
        }
        if (points.size() > 1 && coincide(points.front(), points.back())) {
            points.pop_back();
        }
        return points;
    }

private:
    void spend(std::size_t points) {
        if (points >= budget_) {
            fail("a curve that refers to itself, or has over a million points");
        }
        budget_ -= points;
    }

    [[nodiscard]] bool coincide(glm::dvec3 first, glm::dvec3 second) const {
        constexpr double tolerance = 1e-5; // metres
        return glm::distance(first, second) * units_.metres < tolerance;
    }

    void append(Ring& points, const Ring& more) {
        spend(more.size());
        for (const glm::dvec3 point : more) {
            if (points.empty() || !coincide(points.back(), point)) {
                points.push_back(point);
            }
        }
    }

    /// Exporters get a segment's sense wrong, so the end that meets the last segment decides.
    void join(Ring& points, Ring segment, bool forwards) {
        if (!forwards) {
            std::ranges::reverse(segment);
        }
        if (!points.empty() && !segment.empty() && !coincide(points.back(), segment.front())) {
            if (!coincide(points.back(), segment.back()) && coincide(points.front(), segment.front())) {
                std::ranges::reverse(points);
            } else if (coincide(points.back(), segment.back())) {
                std::ranges::reverse(segment);
            }
        }
        append(points, segment);
    }

    [[nodiscard]] Ring arc(glm::dvec3 center, glm::dvec3 x, glm::dvec3 y, double start, double sweep) const {
        const double radius = std::max(glm::length(x), glm::length(y)) * units_.metres;
        const double share = std::isfinite(sweep) ? std::min(std::abs(sweep) / full_turn, 1.0) : 0.0;
        const int steps = std::max(static_cast<int>(std::ceil(sides_of_circle(radius) * share - 1e-6)), 2);
        Ring points;
        for (int step = 0; step <= steps; ++step) {
            const double angle = start + sweep * step / steps;
            points.push_back(center + x * std::cos(angle) + y * std::sin(angle));
        }
        return points;
    }

    /// An angle within a turn, or a whole turn in place of none.
    static double positive_sweep(double angle) {
        const double sweep = angle - full_turn * std::floor(angle / full_turn);
        return sweep < 1e-9 ? full_turn : sweep;
    }

    [[nodiscard]] Ring conic(Value curve, const Trim& from, const Trim& to, bool forwards) const {
        const glm::dmat4 frame = matrix_of(curve[0]);
        const glm::dvec2 radii{curve[1].number(), curve[2].number(curve[1].number())};
        const auto angle_of = [&](const Trim& trim) {
            if (trim.point) {
                const glm::dvec2 local = glm::dvec2{glm::inverse(frame) * glm::dvec4{*trim.point, 1}} / radii;
                return std::atan2(local.y, local.x);
            }
            // Some files declare radians and write degrees.
            const bool too_large =
                std::max(from.parameter.value_or(0), to.parameter.value_or(0)) * units_.radians >
                2.01 * full_turn;
            return trim.parameter.value_or(0) * (too_large ? full_turn / 360 : units_.radians);
        };
        const double start = angle_of(from);
        const double sweep =
            forwards ? positive_sweep(angle_of(to) - start) : -positive_sweep(start - angle_of(to));
        Ring points = arc(frame[3], frame[0] * radii.x, frame[1] * radii.y, start, sweep);
        points.front() = from.point.value_or(points.front());
        points.back() = to.point.value_or(points.back());
        return points;
    }

    [[nodiscard]] Ring arc_through(glm::dvec3 first, glm::dvec3 middle, glm::dvec3 last) const {
        const glm::dvec3 u = middle - first;
        const glm::dvec3 v = last - first;
        const glm::dvec3 normal = glm::cross(u, v);
        if (!(glm::length(normal) > 1e-6 * glm::dot(v, v))) {
            return {first, middle, last};
        }
        const glm::dvec3 x =
            glm::cross(normal, glm::dot(u, u) * v - glm::dot(v, v) * u) / (2 * glm::dot(normal, normal));
        const glm::dvec3 y = glm::cross(glm::normalize(normal), x);
        const glm::dvec3 center = first - x;
        Ring points = arc(center, x, y, 0,
                          positive_sweep(std::atan2(glm::dot(last - center, y), glm::dot(last - center, x))));
        points.back() = last;
        return points;
    }

    Ring indexed(Value curve) {
        Ring corners;
        for (const Value numbers : curve[0][0].list()) {
            corners.push_back(vector_of(numbers));
        }
        Ring points;
        const std::vector<Value> segments = curve[1].list();
        for (const Value segment : segments) {
            Ring stretch;
            for (const Value index : segment[0].list()) {
                if (!(index.number() >= 1 && index.number() <= static_cast<double>(corners.size()))) {
                    fail("a point that its list lacks");
                }
                stretch.push_back(corners[static_cast<std::size_t>(index.number()) - 1]);
            }
            const bool is_arc = segment.type() == "IFCARCINDEX" && stretch.size() == 3;
            append(points, is_arc ? arc_through(stretch[0], stretch[1], stretch[2]) : stretch);
        }
        append(points, segments.empty() ? corners : Ring{});
        return points;
    }

    Ring spline(Value curve) {
        constexpr double highest_degree = 16;
        const auto degree = static_cast<std::size_t>(std::clamp(curve[0].number(), 1.0, highest_degree));
        const std::vector<Value> weights = curve[8].list();
        std::vector<glm::dvec4> controls;
        for (const Value point : curve[1].list()) {
            const double weight = controls.size() < weights.size() ? weights[controls.size()].number(1) : 1.0;
            controls.push_back(weight * glm::dvec4{vector_of(point[0]), 1});
        }
        const std::vector<Value> repeats = curve[5].list();
        const std::vector<Value> places = curve[6].list();
        std::vector<double> knots;
        for (std::size_t index = 0; index < std::min(repeats.size(), places.size()); ++index) {
            knots.insert(
                knots.end(),
                static_cast<std::size_t>(std::clamp(repeats[index].number(), 0.0, highest_degree + 1)),
                places[index].number());
        }
        if (knots.size() != controls.size() + degree + 1) {
            fail("a spline whose knots do not fit its points");
        }
        const int steps = degree == 1 ? 1 : controls.size() < 8 ? 8 : 4;
        Ring points;
        for (std::size_t span = degree; span < controls.size(); ++span) {
            for (int step = 0; step <= steps && knots[span] < knots[span + 1]; ++step) {
                append(points, {spline_point(controls, knots, degree, span,
                                             glm::mix(knots[span], knots[span + 1], 1.0 * step / steps))});
            }
        }
        return points;
    }

    Ring part(Value curve, const Trim& from, const Trim& to, bool forwards, int depth) {
        const std::string_view type = curve.type();
        if (type == "IFCCIRCLE" || type == "IFCELLIPSE") {
            return conic(curve, from, to, forwards);
        }
        if (type == "IFCLINE") {
            const glm::dvec3 step = direction_of(curve[1][0], {1, 0, 0}) * curve[1][1].number(1);
            const auto end = [&](const Trim& trim) {
                return trim.point.value_or(vector_of(curve[0][0]) + step * trim.parameter.value_or(0));
            };
            return {end(from), end(to)};
        }
        Ring points = whole(type == "IFCSURFACECURVE" || type == "IFCSEAMCURVE" ? curve[0] : curve, depth);
        if (!forwards) {
            std::ranges::reverse(points);
        }
        if (!from.point || !to.point || points.size() < 2 || coincide(*from.point, *to.point)) {
            return points;
        }
        const auto nearest = [&](glm::dvec3 end, auto first) {
            return std::ranges::min_element(first, points.end(), {},
                                            [&](glm::dvec3 point) { return glm::distance(point, end); });
        };
        const auto first = nearest(*from.point, points.begin());
        const auto last = nearest(*to.point, first);
        Ring stretch{*from.point};
        stretch.insert(stretch.end(), std::min(first + 1, last), last);
        stretch.push_back(*to.point);
        return stretch;
    }

    Units units_;
    std::size_t budget_ = 1'000'000;
};

} // namespace

int sides_of_circle(double radius) {
    constexpr double gap = 0.002; // metres between a chord and its arc
    constexpr double fewest = 16; // so that the sides count as one smooth surface
    const double sides = std::numbers::pi * std::sqrt(radius / (2 * gap));
    return 4 * static_cast<int>((sides > fewest ? std::min(sides, 96.0) : fewest) / 4);
}

bool is_bounded_curve(std::string_view type) {
    return type == "IFCPOLYLINE" || type == "IFCCIRCLE" || type == "IFCELLIPSE" || type.ends_with("CURVE") ||
           type.ends_with("CURVEWITHKNOTS");
}

Ring flatten_curve(Value curve, const Units& units) {
    return Flattener{units}.whole(curve);
}

Ring flatten_loop(Value loop, const Units& units) {
    return Flattener{units}.loop(loop);
}

} // namespace apps::ifc
