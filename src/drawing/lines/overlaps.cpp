// Wherever solids touch, each has an edge along the same line. A plotter would draw it twice.
#include "drawing/geometry/parallel.hpp"
#include "drawing/geometry/spans.hpp"
#include "drawing/lines/lines.hpp"

#include <tuple>

namespace inkpass::drawing {
namespace {

/// A segment on the paper.
struct Course {
    glm::dvec2 from;
    glm::dvec2 direction;
    double length;

    [[nodiscard]] glm::dvec2 to() const { return from + direction * length; }
};

/// The stretch of one course that runs within reach of a stretch of another. Lines that only cross or meet
/// have none.
Span stretch_along(const Course& own, const Course& other, Span of_other, double reach) {
    constexpr double steepest = 0.5;
    constexpr double parallel = 0.02;
    const double sine = cross_2d(other.direction, own.direction);
    const double cosine = glm::dot(other.direction, own.direction);
    const double aside = cross_2d(other.direction, own.from - other.from);
    const double ahead = glm::dot(other.direction, own.from - other.from);
    const Span beside =
        Span{0, own.length}.where(ahead - of_other.low, cosine).where(of_other.high - ahead, -cosine);
    const Span span = beside.where(reach + aside, sine).where(reach - aside, -sine);
    const bool counts = std::abs(sine) < parallel || span.length() > beside.length() * 0.75;
    return std::abs(sine) < steepest && span.length() > std::min(reach, own.length / 2) && counts ? span
                                                                                                  : Span{};
}

} // namespace

std::vector<Segment> without_overlaps(std::vector<Segment> segments, double reach) {
    std::ranges::stable_sort(segments, {}, [](const Segment& segment) {
        const glm::dvec2 way{segment.to - segment.from};
        return std::tuple{segment.outline == 0,
                          segment.kind != Kind::cut,
                          segment.kind == Kind::hidden,
                          segment.yields,
                          segment.yields && segment.kind != Kind::silhouette,
                          -glm::dot(way, way)};
    });
    std::vector<Course> courses;
    std::vector<Box> boxes;
    for (const Segment& segment : segments) {
        const glm::dvec2 way{segment.to - segment.from};
        courses.push_back({segment.from, glm::normalize(way), glm::length(way)});
        boxes.push_back(Box::around(segment.from, segment.to));
    }
    const BoxTree tree{boxes};

    // Only what is kept may cover something, so the subtraction goes in order. The search need not.
    struct Overlap {
        std::uint32_t own;
        std::uint32_t earlier;
    };
    const auto find_overlaps = [&](std::size_t first, std::size_t last, std::vector<Overlap>& found) {
        for (auto own = static_cast<std::uint32_t>(first); own < last; ++own) {
            const Corridor corridor{courses[own].from, courses[own].to(), reach};
            tree.search(
                [&](const Box& box) { return corridor.meets(box); },
                [&](std::uint32_t other) {
                    const bool one_outline =
                        segments[own].outline != 0 && segments[own].outline == segments[other].outline;
                    if (other < own && !one_outline &&
                        !stretch_along(courses[own], courses[other], {0, courses[other].length}, reach)
                             .empty()) {
                        found.push_back({own, other});
                    }
                    return true;
                });
        }
    };

    std::vector<Span> kept;                 // of all segments so far
    std::vector<std::size_t> first_kept{0}; // by segment
    std::vector<Segment> result;
    std::vector<Span> open;
    constexpr std::size_t batch = 16384; // bounds the memory where very many lines coincide
    for (std::size_t start = 0; start < segments.size(); start += batch) {
        const std::size_t count = std::min(batch, segments.size() - start);
        const std::vector<Overlap> overlaps =
            parallel_collect<Overlap>(count, 256, [&](std::size_t first, std::size_t last, auto& found) {
                find_overlaps(start + first, start + last, found);
            });
        auto overlap = overlaps.begin();
        for (std::size_t own = start; own < start + count; ++own) {
            open.assign(1, {0, courses[own].length});
            for (; overlap != overlaps.end() && overlap->own == own; ++overlap) {
                const std::uint32_t other = overlap->earlier;
                for (std::size_t piece = first_kept[other]; piece < first_kept[other + 1]; ++piece) {
                    if (const Span span = stretch_along(courses[own], courses[other], kept[piece], reach);
                        !span.empty()) {
                        subtract(open, span, reach);
                    }
                }
            }
            const Segment& whole = segments[own];
            for (const Span& span : open) {
                Segment& piece = result.emplace_back(whole);
                piece.from = glm::mix(whole.from, whole.to, span.low / courses[own].length);
                piece.to = glm::mix(whole.from, whole.to, span.high / courses[own].length);
                kept.push_back(span);
            }
            first_kept.push_back(kept.size());
        }
    }
    return result;
}

} // namespace inkpass::drawing
