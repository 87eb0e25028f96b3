#include <inkpass/drawing/draw.hpp>

#include "drawing/geometry/parallel.hpp"
#include "drawing/regions/regions.hpp"
#include "io/fail.hpp"

namespace inkpass::drawing {
namespace {

constexpr std::size_t most_triangles = 50'000'000;
constexpr std::size_t most_sections = 16;
constexpr double longest_paper = 20'000;

void check_model(const Model& model) {
    for (std::size_t index = 0; index < model.meshes.size(); ++index) {
        const Mesh& mesh = model.meshes[index];
        if (mesh.indices.size() % 3 != 0) {
            fail("mesh {} has {} indices, but each triangle takes three", index, mesh.indices.size());
        }
        if (!mesh.normals.empty() && mesh.normals.size() != mesh.positions.size()) {
            fail("mesh {} has {} normals for {} positions", index, mesh.normals.size(),
                 mesh.positions.size());
        }
        if (!mesh.indices.empty() && std::ranges::max(mesh.indices) >= mesh.positions.size()) {
            fail("mesh {} has the index {}, but only {} positions", index, std::ranges::max(mesh.indices),
                 mesh.positions.size());
        }
    }
    std::size_t triangles = 0;
    for (const Instance& instance : model.instances) {
        if (instance.mesh >= model.meshes.size()) {
            fail("an instance is of mesh {}, but there are only {} meshes", instance.mesh,
                 model.meshes.size());
        }
        triangles += model.meshes[instance.mesh].indices.size() / 3;
    }
    if (triangles > most_triangles) {
        fail("the instances come to {} triangles, but a drawing's limit is {}", triangles, most_triangles);
    }
}

void check_view(const View& view) {
    if (!(view.size.x >= 1 && view.size.y >= 1 && view.size.x <= longest_paper &&
          view.size.y <= longest_paper)) {
        fail("the paper is {:g} by {:g} mm, but each side must be from 1 to {} mm", view.size.x, view.size.y,
             longest_paper);
    }
    if (!std::isnormal(glm::determinant(view.projection)) ||
        !std::isfinite(glm::dot(view.projection * glm::dvec4{1}, glm::dvec4{1}))) {
        fail("the projection matrix is singular or not finite");
    }
    const glm::dmat3 turn{view.view};
    const glm::dmat3 square = glm::transpose(turn) * turn - glm::dmat3{1};
    if (!(glm::length(square[0]) + glm::length(square[1]) + glm::length(square[2]) < 1e-4) ||
        !std::isfinite(glm::length(view.view[3]))) {
        fail("the view matrix must only turn and move: put any scale into the instances' transforms");
    }
    if (view.sections.size() > most_sections) {
        fail("there are {} sections, but the limit is {}", view.sections.size(), most_sections);
    }
    for (const Section& section : view.sections) {
        if (!std::isnormal(glm::length(section.normal)) || !std::isfinite(glm::length(section.point))) {
            fail("a section needs a finite point, and a normal that is not zero");
        }
    }
    if (view.sun && !std::isnormal(glm::length(*view.sun))) {
        fail("the direction of the sun is zero or not finite");
    }
    if (!(view.crease_angle >= 1 && view.crease_angle <= 180)) {
        fail("the crease angle must be from 1 to 180 degrees, not {}", view.crease_angle);
    }
}

/// Adds the outlines of the cuts, and takes out what their fill covers.
std::vector<Segment> with_cuts(std::vector<Segment> segments, const Cuts& cuts, double crumb) {
    if (cuts.segments.empty() && cuts.fill.empty()) {
        return segments;
    }
    segments.insert(segments.end(), cuts.segments.begin(), cuts.segments.end());
    const RegionIndex fill{cuts.fill};
    const auto uncover = [&](std::size_t first, std::size_t last, std::vector<Segment>& found) {
        for (const Segment& segment : std::span{segments}.subspan(first, last - first)) {
            std::vector<Span> open{{0, 1}};
            if (segment.outline == 0) {
                for (const Span& span : fill.inside(segment.from, segment.to)) {
                    subtract(open, span, crumb / glm::length(glm::dvec2{segment.to - segment.from}));
                }
            }
            for (const Span& span : open) {
                Segment& piece = found.emplace_back(segment);
                piece.from = glm::mix(segment.from, segment.to, span.low);
                piece.to = glm::mix(segment.from, segment.to, span.high);
            }
        }
    };
    return parallel_collect<Segment>(segments.size(), 1024, uncover);
}

} // namespace

Drawing draw(const Model& model, const View& view) {
    check_model(model);
    check_view(view);
    const Bulk bulk = Bulk::of(model);
    const PictureSpace space{view, bulk};
    const Facets facets{model, space, view.hidden_lines ? Keep::all : Keep::in_sight};
    const BoxTree tree = facets.make_tree();

    // A hair below the angle, so that a bend of exactly that much does not come and go with rounding.
    const double crease_cosine = std::cos(glm::radians(view.crease_angle - 0.05));
    const double probes = probe_offset * space.usual_tolerance();
    Cuts cuts = find_cuts(model, space);
    std::vector<Segment> segments = find_segments(facets, tree, find_edges(facets, tree, crease_cosine),
                                                  crease_cosine, view.hidden_lines);
    segments = without_overlaps(with_cuts(std::move(segments), cuts, probes), 1.5 * probes);

    Drawing drawing{.size = view.size, .scale = space.perspective() ? 0 : 1 / space.magnification(0)};
    const std::array kinds{&drawing.cut, &drawing.silhouette, &drawing.crease, &drawing.border,
                           &drawing.hidden};
    parallel_for(kinds.size(), [&](std::size_t kind) {
        std::vector<Polyline>& lines = *kinds[kind];
        lines = join_segments(segments, static_cast<Kind>(kind), 2 * probes);
        order_for_pen(lines);
        for (Polyline& line : lines) {
            for (glm::dvec3& point : line.points) {
                point.z = space.distance(point.z);
            }
        }
    });
    if (view.sun) {
        drawing.shadow = find_shadows(model, view, bulk, facets, cuts.fill);
    }
    drawing.cut_fill = std::move(cuts.fill);
    return drawing;
}

} // namespace inkpass::drawing
