#include "drawing/sheet/strokes.hpp"

#include "drawing/regions/regions.hpp"

#include <bit>
#include <numbers>

namespace inkpass::drawing {
namespace {

template <class Visit>
void for_each_side(const Polyline& line, Visit visit) {
    for (std::size_t end = 1; end < line.points.size() + (line.closed ? 1 : 0); ++end) {
        visit(line.points[end - 1], line.points[end % line.points.size()]);
    }
}

double length_on_paper(glm::dvec2 from, glm::dvec2 to) {
    return glm::distance(from, to);
}

/// Adds a share of a side, to the last line if that ends where it starts.
void add_piece(Lines& lines, const glm::dvec3& from, const glm::dvec3& to, Span share) {
    if (share.empty()) {
        return;
    }
    const glm::dvec3 start = glm::mix(from, to, share.low);
    const glm::dvec3 end = glm::mix(from, to, share.high);
    if (lines.empty() || lines.back().closed || lines.back().points.back() != start) {
        lines.push_back({{start}});
    }
    Polyline& line = lines.back();
    line.closed = line.points.size() > 2 && line.points.front() == end;
    if (!line.closed) {
        line.points.push_back(end);
    }
}

/// From -1 to 1.
double scatter(std::uint64_t seed) {
    for (int round = 0; round < 2; ++round) {
        seed = (seed ^ seed >> 31U) * 0x9E3779B97F4A7C15U + 1;
    }
    return static_cast<double>(seed >> 11U) * 0x1p-52 - 1;
}

std::uint64_t seed_of(const Polyline& line) {
    const glm::dvec3 sum = line.points.front() + 3.0 * line.points.back();
    return std::bit_cast<std::uint64_t>(std::round(sum.x * 7 + sum.y * 1301));
}

/// A smooth wave through random values at the whole numbers.
glm::dvec2 wander(std::uint64_t seed, double place) {
    const auto knot = static_cast<std::uint64_t>(place);
    const auto value = [&](std::uint64_t at) {
        return glm::dvec2{scatter(seed + 2 * at), scatter(seed + 2 * at + 1)};
    };
    return glm::mix(value(knot), value(knot + 1), glm::smoothstep(0.0, 1.0, glm::fract(place)));
}

} // namespace

Lines hatch(const Region& region, double spacing, double angle) {
    const glm::dvec2 along{std::cos(glm::radians(angle)), std::sin(glm::radians(angle))};
    const glm::dvec2 across{-along.y, along.x};
    glm::dvec2 low{std::numeric_limits<double>::infinity()};
    glm::dvec2 high = -low;
    for (const std::vector<glm::dvec2>& ring : region) {
        for (const glm::dvec2 point : ring) {
            low = glm::min(low, {glm::dot(point, along), glm::dot(point, across)});
            high = glm::max(high, {glm::dot(point, along), glm::dot(point, across)});
        }
    }
    const RegionIndex index{region};
    Lines lines;
    for (double row = std::floor(low.y / spacing) + 0.5; row * spacing < high.y; ++row) {
        const glm::dvec3 from{across * (row * spacing) + along * (low.x - 1), 0};
        const glm::dvec3 to{across * (row * spacing) + along * (high.x + 1), 0};
        for (const Span& span : index.inside(from, to)) {
            constexpr double mere_dot = 0.05;
            if (span.length() * glm::distance(from, to) > mere_dot) {
                add_piece(lines, from, to, span);
            }
        }
    }
    return lines;
}

Lines extended(const Lines& lines, double extension) {
    constexpr double cosine_of_corner = 0.85;
    constexpr double longest_share = 0.2; // so that small things do not bristle
    Lines strokes;
    for (const Polyline& line : lines) {
        const std::size_t first = strokes.size();
        glm::dvec2 heading{0};
        for_each_side(line, [&](const glm::dvec3& from, const glm::dvec3& to) {
            const glm::dvec2 direction = glm::normalize(glm::dvec2{to - from});
            if (!(glm::dot(direction, heading) > cosine_of_corner)) {
                strokes.push_back({{from}});
            }
            strokes.back().points.push_back(to);
            heading = direction;
        });
        if (line.closed && strokes.size() == first + 1) { // a round one has no ends
            strokes.back() = line;
            continue;
        }
        for (Polyline& stroke : std::span{strokes}.subspan(first)) {
            double length = 0;
            for_each_side(stroke,
                          [&](glm::dvec2 from, glm::dvec2 to) { length += length_on_paper(from, to); });
            const auto run_on = [&, seed = seed_of(stroke)](glm::dvec3& end, glm::dvec3 before,
                                                            unsigned salt) {
                const double reach =
                    std::min(extension, longest_share * length) * (0.8 + 0.2 * scatter(seed + salt));
                end += glm::dvec3{
                    glm::dvec2{end - before} * (reach / std::max(length_on_paper(before, end), 1e-9)), 0};
            };
            run_on(stroke.points.front(), stroke.points[1], 0);
            run_on(stroke.points.back(), stroke.points.end()[-2], 1);
        }
    }
    return strokes;
}

Lines jittered(const Lines& lines, double jitter) {
    // An arm's slow drift, and the fingers' quicker tremor.
    constexpr double drift = 22;
    constexpr double tremor = 5;
    constexpr double step = 1.5;
    Lines strokes;
    for (const Polyline& line : lines) {
        double length = 0;
        for_each_side(line, [&](glm::dvec2 from, glm::dvec2 to) { length += length_on_paper(from, to); });
        if (line.points.size() < 2) {
            continue;
        }
        const double amount = jitter * std::min(1.0, std::sqrt(length / drift));
        const auto moved = [&, seed = seed_of(line)](const glm::dvec3& point, double place) {
            const glm::dvec2 shift =
                0.75 * wander(seed, place / drift) + 0.25 * wander(~seed, place / tremor);
            return point + glm::dvec3{shift * (amount / std::numbers::sqrt2), 0};
        };
        Polyline& stroke = strokes.emplace_back(Polyline{{moved(line.points.front(), 0)}});
        double place = 0;
        for_each_side(line, [&](const glm::dvec3& from, const glm::dvec3& to) {
            const double side = length_on_paper(from, to);
            const auto pieces = static_cast<int>(std::ceil(side / step));
            for (int piece = 1; piece <= pieces; ++piece) {
                place += side / pieces;
                stroke.points.push_back(moved(glm::mix(from, to, 1.0 * piece / pieces), place));
            }
        });
    }
    return strokes;
}

Lines dashed(const Lines& lines, std::span<const double> dashes) {
    Lines pieces;
    for (const Polyline& line : lines) {
        std::size_t dash = 0;
        double left = dashes[0];
        for_each_side(line, [&](const glm::dvec3& from, const glm::dvec3& to) {
            const double length = length_on_paper(from, to);
            for (double place = 0; place < length;) {
                const double end = std::min(place + left, length);
                if (dash % 2 == 0) {
                    add_piece(pieces, from, to, {place / length, end / length});
                }
                left = end < length ? dashes[++dash % dashes.size()] : left - (end - place);
                place = end;
            }
        });
    }
    return pieces;
}

std::vector<Lines> split_by_distance(const Lines& lines, std::span<const double> distances) {
    std::vector<Lines> groups(distances.size() + 1);
    for (const Polyline& line : lines) {
        for_each_side(line, [&](const glm::dvec3& from, const glm::dvec3& to) {
            for (std::size_t group = 0; group < groups.size(); ++group) {
                Span share{0, 1};
                if (group > 0) {
                    share = share.where(from.z - distances[group - 1], to.z - from.z);
                }
                if (group < distances.size()) {
                    share = share.where(distances[group] - from.z, from.z - to.z);
                }
                add_piece(groups[group], from, to, share);
                if (share.length() == 1) {
                    return;
                }
            }
        });
    }
    return groups;
}

Lines outside(const Lines& lines, glm::dvec2 low, glm::dvec2 high) {
    Lines kept;
    for (const Polyline& line : lines) {
        for_each_side(line, [&](const glm::dvec3& from, const glm::dvec3& to) {
            const Span inside = share_within(from, to, low, high);
            add_piece(kept, from, to, {0, inside.empty() ? 1 : inside.low});
            add_piece(kept, from, to, {inside.empty() ? 1 : inside.high, 1});
        });
    }
    return kept;
}

} // namespace inkpass::drawing
