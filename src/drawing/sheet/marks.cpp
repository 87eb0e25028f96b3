#include "drawing/sheet/marks.hpp"

#include "drawing/regions/regions.hpp"
#include "drawing/sheet/strokes.hpp"
#include "io/fail.hpp"

namespace inkpass::drawing {
namespace {

/// Thinning goes in so many steps, as a path has one weight.
constexpr std::size_t thinning_steps = 6;

void check_sheet(const Drawing& drawing, const Sheet& sheet) {
    const auto is_near_paper = [&](glm::dvec2 point) { return glm::length(point) < 1e5; };
    bool sound = drawing.size.x >= 1 && drawing.size.y >= 1 && is_near_paper(drawing.size);
    for (const Lines* lines :
         {&drawing.cut, &drawing.silhouette, &drawing.crease, &drawing.border, &drawing.hidden}) {
        for (const Polyline& line : *lines) {
            sound = sound && line.points.size() > 1 && std::ranges::all_of(line.points, is_near_paper);
        }
    }
    for (const Region* region : {&drawing.cut_fill, &drawing.shadow}) {
        for (const std::vector<glm::dvec2>& ring : *region) {
            sound = sound && ring.size() > 2 && std::ranges::all_of(ring, is_near_paper);
        }
    }
    if (!sound) {
        fail("a drawing needs a size, two points in each line and three in each ring, all within 100 m");
    }
    if (!(std::isnormal(sheet.unit) && sheet.unit > 0)) {
        fail("a sheet's unit must be a length in metres, not {}", sheet.unit);
    }
}

/// The distances at which lines get thinner: evenly spread over where nine tenths of the points are.
std::vector<double> thinning_distances(const Drawing& drawing) {
    std::vector<double> distances;
    for (const Lines* lines : {&drawing.silhouette, &drawing.crease, &drawing.border}) {
        for (const Polyline& line : *lines) {
            std::ranges::transform(line.points, std::back_inserter(distances),
                                   [](const glm::dvec3& point) { return point.z; });
        }
    }
    if (distances.empty()) {
        return {};
    }
    std::ranges::sort(distances);
    const double nearest = distances[distances.size() / 20];
    const double farthest = distances.rbegin()[std::ssize(distances) / 20];
    constexpr double flat = 1e-3;
    std::vector<double> steps;
    for (std::size_t step = 1; step < thinning_steps && farthest - nearest > flat * std::abs(farthest);
         ++step) {
        steps.push_back(glm::mix(nearest, farthest, static_cast<double>(step) / thinning_steps));
    }
    return steps;
}

bool runs_off_the_paper(const Drawing& drawing) {
    const auto is_at_edge = [&](glm::dvec2 point) {
        constexpr double near = 0.1;
        return std::min({point.x, point.y, drawing.size.x - point.x, drawing.size.y - point.y}) < near;
    };
    const auto reaches_edge = [&](const Polyline& line) {
        return std::ranges::any_of(line.points, is_at_edge);
    };
    return std::ranges::any_of(drawing.silhouette, reaches_edge) ||
           std::ranges::any_of(drawing.crease, reaches_edge) ||
           std::ranges::any_of(drawing.cut, reaches_edge);
}

class LayerMaker {
public:
    LayerMaker(const Style& style, std::vector<std::array<glm::dvec2, 2>> cleared)
        : style_{style}, cleared_{std::move(cleared)} {}

    [[nodiscard]] Layer of_lines(std::string_view name, const Lines& lines, const Pen& pen,
                                 std::span<const double> distances = {}) const {
        Layer layer{.name = name, .color = pen.color};
        const bool runs_on = style_.extension > 0 && pen.dashes.empty();
        const Lines drawn = by_hand(runs_on ? extended(lines, style_.extension) : lines);
        std::vector<Lines> groups =
            distances.empty() ? std::vector<Lines>{drawn} : split_by_distance(drawn, distances);
        for (std::size_t step = 0; step < groups.size(); ++step) {
            Pen thinned = pen;
            thinned.weight *= 1 - style_.thinning * static_cast<double>(step) / (thinning_steps - 1);
            add_strokes(layer, thinned, std::move(groups[step]));
        }
        return layer;
    }

    [[nodiscard]] Layer of_region(std::string_view name, const Region& region, const Fill& fill) const {
        Layer layer{.name = name, .color = fill.color};
        if (fill.pattern == Pattern::hatch && !region.empty()) {
            add_strokes(layer, {fill.weight, fill.color}, by_hand(hatch(region, fill.spacing, fill.angle)));
        } else if (fill.pattern == Pattern::solid) {
            layer.fill = region;
            for (const auto& [low, high] : cleared_) {
                layer.fill = without_rectangle(layer.fill, low, high);
            }
        }
        return layer;
    }

private:
    [[nodiscard]] Lines by_hand(const Lines& lines) const {
        return style_.jitter > 0 ? jittered(lines, style_.jitter) : lines;
    }

    void add_strokes(Layer& layer, Pen pen, Lines lines) const {
        for (const auto& [low, high] : cleared_) {
            lines = outside(lines, low, high);
        }
        order_for_pen(lines);
        if (style_.split_dashes && !pen.dashes.empty()) {
            lines = dashed(lines, pen.dashes);
            pen.dashes.clear();
        }
        if (pen.weight > 0 && !lines.empty()) {
            layer.strokes.push_back({std::move(pen), std::move(lines)});
        }
    }

    const Style& style_;
    std::vector<std::array<glm::dvec2, 2>> cleared_;
};

} // namespace

std::vector<Layer> make_layers(const Drawing& drawing, const Style& style, const Sheet& sheet,
                               bool on_paper) {
    check_style(style);
    check_sheet(drawing, sheet);
    Legend legend{drawing, style, sheet};
    if (!on_paper || !runs_off_the_paper(drawing)) {
        legend.panels.clear();
    }
    const LayerMaker maker{style, legend.panels};
    const std::vector<double> distances =
        style.thinning > 0 ? thinning_distances(drawing) : std::vector<double>{};
    std::vector<Layer> layers;
    layers.push_back(maker.of_region("shadow", drawing.shadow, style.shadow));
    layers.push_back(maker.of_lines("hidden", drawing.hidden, style.hidden));
    layers.push_back(maker.of_lines("border", drawing.border, style.border, distances));
    layers.push_back(maker.of_lines("crease", drawing.crease, style.crease, distances));
    layers.push_back(maker.of_lines("silhouette", drawing.silhouette, style.silhouette, distances));
    layers.push_back(maker.of_region("cut_fill", drawing.cut_fill, style.cut_fill));
    layers.push_back(maker.of_lines("cut", drawing.cut, style.cut));
    layers.push_back(std::move(legend.layer));
    return layers;
}

} // namespace inkpass::drawing
