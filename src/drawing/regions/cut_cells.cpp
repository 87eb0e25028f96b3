// The chords divide the plane into cells. A cell is solid if much of its rim faces a void, as a wall's does.
// One that lies among walls is a room, unless it is as narrow as they are and has faces above and below.
#include "drawing/geometry/box_tree.hpp"
#include "drawing/regions/cut_outline.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace inkpass::drawing {
namespace {

/// Half the width of the strokes that part the cells: a tolerance, in steps.
constexpr double stroke_reach = 1 / cut_step;

constexpr std::size_t no_cell = ~std::size_t{0};

struct Cell {
    Paths rings; ///< The outline, and then the holes.
    Box box;
    double perimeter = 0;
    double width = 0;                          ///< On average.
    glm::dvec2 spot{0};                        ///< A point inside.
    std::map<std::size_t, double> shared_rims; ///< By neighbour. The outside is no_cell.
    bool is_void = false;
};

template <class Visit>
void for_each_side(const Cell& cell, Visit visit) {
    for (const Path& ring : cell.rings) {
        for (std::size_t index = 0; index < ring.size(); ++index) {
            visit(from_steps(ring[index], 1), from_steps(ring[(index + 1) % ring.size()], 1));
        }
    }
}

/// The cells are the holes that the strokes leave. The widest comes first.
std::vector<Cell> find_cells(std::span<const Chord> chords, double step) {
    std::vector<Paths> strokes;
    for (const auto& [from, to] : chords) {
        const glm::dvec2 along =
            (from == to ? glm::dvec2{1, 0} : glm::normalize(to - from)) * (stroke_reach * step);
        const glm::dvec2 left{-along.y, along.x};
        strokes.push_back({{to_steps(from - along - left, step), to_steps(to + along - left, step),
                            to_steps(to + along + left, step), to_steps(from - along + left, step)}});
    }
    ClipperLib::Clipper clipper;
    clipper.AddPaths(merge_shapes(std::move(strokes), 0), ClipperLib::ptSubject, true);
    ClipperLib::PolyTree nesting;
    clipper.Execute(ClipperLib::ctUnion, nesting, ClipperLib::pftNonZero);

    std::vector<Cell> cells;
    for (const ClipperLib::PolyNode* node = nesting.GetFirst(); node != nullptr; node = node->GetNext()) {
        Cell cell{.rings = {node->Contour}};
        for (const ClipperLib::PolyNode* island : node->Childs) {
            cell.rings.push_back(island->Contour);
        }
        ClipperLib::ReversePaths(cell.rings);
        double longest = 0;
        for_each_side(cell, [&](glm::dvec2 from, glm::dvec2 to) {
            const double length = glm::distance(from, to);
            cell.perimeter += length;
            cell.width += from.x * to.y - from.y * to.x;
            cell.box.include(Box::around(from, to));
            if (length > longest) {
                longest = length;
                cell.spot =
                    (from + to) / 2.0 + glm::dvec2{from.y - to.y, to.x - from.x} * (stroke_reach / length);
            }
        });
        cell.width /= cell.perimeter;
        if (node->IsHole() && cell.width > stroke_reach / 8) {
            cells.push_back(std::move(cell));
        }
    }
    std::ranges::stable_sort(cells, std::greater{}, &Cell::width);
    return cells;
}

/// Steps across the stroke here and there along each cell's rim.
void find_neighbors(std::vector<Cell>& cells) {
    std::vector<Box> boxes;
    boxes.reserve(cells.size());
    for (const Cell& cell : cells) {
        boxes.push_back(cell.box);
    }
    const BoxTree tree{boxes};
    const auto cell_at = [&](glm::dvec2 point) {
        const Box spot = Box::around(point, point);
        std::size_t found = no_cell;
        tree.search([&](const Box& box) { return box.meets_in_plan(spot); },
                    [&](std::uint32_t index) {
                        found = is_inside(to_steps(point, 1), cells[index].rings) ? index : no_cell;
                        return found == no_cell;
                    });
        return found;
    };
    for (Cell& cell : cells) {
        constexpr double probes = 64;
        const double spacing = cell.perimeter / probes;
        double next = spacing / 2;
        for_each_side(cell, [&](glm::dvec2 from, glm::dvec2 to) {
            const double length = glm::distance(from, to);
            const glm::dvec2 across = glm::dvec2{to.y - from.y, from.x - to.x} * (4 * stroke_reach / length);
            for (; next < length; next += spacing) {
                cell.shared_rims[cell_at(glm::mix(from, to, next / length) + across)] += spacing;
            }
            next -= length;
        });
    }
}

} // namespace

Paths fill_by_shape(std::span<const Chord> chords, double tolerance, const IsEnclosed& is_enclosed) {
    constexpr double much_of_a_rim = 1.0 / 3;
    constexpr double about_as_wide = 1.5;
    const double step = cut_step * tolerance;
    std::vector<Cell> cells = find_cells(chords, step);
    find_neighbors(cells);
    Paths solid;
    for (Cell& cell : cells) {
        double facing_void = 0;
        double neighbors_width = 0;
        for (const auto& [other, length] : cell.shared_rims) {
            const bool is_void = other == no_cell || cells[other].is_void;
            (is_void ? facing_void : neighbors_width) += is_void ? length : length * cells[other].width;
        }
        const bool among_its_like =
            cell.shared_rims.size() > 1 &&
            cell.width * (cell.perimeter - facing_void) < about_as_wide * neighbors_width;
        cell.is_void = facing_void < much_of_a_rim * cell.perimeter &&
                       !(among_its_like && is_enclosed(cell.spot * step));
        if (!cell.is_void) {
            solid.insert(solid.end(), cell.rings.begin(), cell.rings.end());
        }
    }
    return grown(solid, stroke_reach);
}

} // namespace inkpass::drawing
