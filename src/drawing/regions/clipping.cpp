#include "drawing/regions/clipping.hpp"

#include "drawing/geometry/parallel.hpp"
#include "drawing/regions/regions.hpp"

namespace inkpass::drawing {
namespace {

/// Clipper slows down with the number of edges that a level line meets, so neighbours are merged first.
Paths merge_neighbors(std::span<Paths> shapes, double steps, int depth) {
    constexpr std::size_t few = 24;
    constexpr int deepest_thread = 4;
    if (shapes.size() <= few) {
        Paths all;
        for (Paths& shape : shapes) {
            std::ranges::move(shape, std::back_inserter(all));
        }
        return grown(all, steps);
    }
    const auto place = [depth](const Paths& shape) { return depth % 2 == 0 ? shape[0][0].X : shape[0][0].Y; };
    const std::size_t middle = shapes.size() / 2;
    std::ranges::nth_element(shapes, shapes.subspan(middle).begin(), {}, place);
    std::array<Paths, 2> halves;
    const auto merge_half = [&](std::size_t half) {
        halves[half] =
            merge_neighbors(half == 0 ? shapes.first(middle) : shapes.subspan(middle), steps, depth + 1);
        ClipperLib::CleanPolygons(halves[half]);
    };
    if (depth < deepest_thread) {
        parallel_for(2, merge_half);
    } else {
        merge_half(0);
        merge_half(1);
    }
    return combine(halves[0], ClipperLib::ctUnion, halves[1]);
}

} // namespace

ClipperLib::IntPoint to_steps(glm::dvec2 point, double step) {
    constexpr double farthest = 1e18; // Clipper throws beyond 4.6e18
    const glm::dvec2 steps = glm::clamp(point / step, -farthest, farthest);
    return {std::llround(steps.x), std::llround(steps.y)};
}

glm::dvec2 from_steps(const ClipperLib::IntPoint& point, double step) {
    return glm::dvec2{point.X, point.Y} * step;
}

Paths to_paths(const Region& region) {
    Paths paths;
    for (const std::vector<glm::dvec2>& ring : region) {
        Path& path = paths.emplace_back();
        for (const glm::dvec2 point : ring) {
            path.push_back(to_steps(point, paper_step));
        }
    }
    return paths;
}

Region to_region(const Paths& paths) {
    Region region;
    for (const Path& path : paths) {
        std::vector<glm::dvec2>& ring = region.emplace_back();
        for (const ClipperLib::IntPoint& point : path) {
            ring.push_back(from_steps(point, paper_step));
        }
    }
    return region;
}

bool is_inside(const ClipperLib::IntPoint& point, const Paths& shape) {
    const auto surrounds = [&](const Path& ring) { return ClipperLib::PointInPolygon(point, ring) > 0; };
    return std::ranges::count_if(shape, surrounds) % 2 != 0;
}

Paths combine(const Paths& subject, ClipperLib::ClipType operation, const Paths& clip,
              ClipperLib::PolyFillType rule) {
    ClipperLib::Clipper clipper;
    clipper.AddPaths(subject, ClipperLib::ptSubject, true);
    clipper.AddPaths(clip, ClipperLib::ptClip, true);
    Paths result;
    clipper.Execute(operation, result, rule);
    return result;
}

Paths grown(const Paths& paths, double steps) {
    constexpr double longest_miter = 4;
    ClipperLib::ClipperOffset offset{longest_miter};
    offset.AddPaths(paths, ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
    Paths result;
    offset.Execute(result, steps);
    return result;
}

Paths merge_shapes(std::vector<Paths> shapes, double steps) {
    std::erase_if(shapes, [](const Paths& shape) { return shape.empty(); });
    return merge_neighbors(shapes, steps, 0);
}

void remove_slivers(Paths& paths, double steps) {
    std::erase_if(paths, [steps](const Path& path) {
        double perimeter = 0;
        for (std::size_t index = 0; index < path.size(); ++index) {
            perimeter +=
                glm::distance(from_steps(path[index], 1), from_steps(path[(index + 1) % path.size()], 1));
        }
        return 2 * std::abs(ClipperLib::Area(path)) <= steps * perimeter;
    });
}

Region without_rectangle(const Region& region, glm::dvec2 low, glm::dvec2 high) {
    const Region rectangle{{low, {high.x, low.y}, high, {low.x, high.y}}};
    return to_region(combine(to_paths(region), ClipperLib::ctDifference, to_paths(rectangle)));
}

RegionIndex::RegionIndex(const Region& region) {
    std::vector<Box> boxes;
    for (const std::vector<glm::dvec2>& ring : region) {
        for (std::size_t index = 0; index < ring.size(); ++index) {
            sides_.push_back({ring[index], ring[(index + 1) % ring.size()]});
            bounds_.include(boxes.emplace_back(Box::around(sides_.back()[0], sides_.back()[1])));
        }
    }
    tree_ = BoxTree{boxes};
}

std::vector<Span> RegionIndex::inside(glm::dvec2 from, glm::dvec2 to) const {
    if (!bounds_.meets_in_plan(Box::around(from, to))) {
        return {};
    }
    // The crossings are counted from where the line enters the bounds.
    const glm::dvec2 way = to - from;
    const double outside =
        glm::distance(from, glm::dvec2{bounds_.low}) + glm::distance(bounds_.low, bounds_.high);
    const Corridor corridor{from - glm::normalize(way) * (outside + 1), to, paper_step};
    std::vector<double> crossings;
    tree_.search([&](const Box& box) { return corridor.meets(box); },
                 [&](std::uint32_t index) {
                     const auto& [one, other] = sides_[index];
                     const double before = cross_2d(way, one - from);
                     const double after = cross_2d(way, other - from);
                     if ((before > 0) != (after > 0)) {
                         const glm::dvec2 point = glm::mix(one, other, before / (before - after));
                         crossings.push_back(
                             std::clamp(glm::dot(point - from, way) / glm::dot(way, way), 0.0, 1.0));
                     }
                     return true;
                 });
    std::ranges::sort(crossings);
    crossings.push_back(1);
    std::vector<Span> spans;
    for (std::size_t exit = 1; exit < crossings.size(); exit += 2) {
        if (crossings[exit] > crossings[exit - 1]) {
            spans.push_back({crossings[exit - 1], crossings[exit]});
        }
    }
    return spans;
}

} // namespace inkpass::drawing
