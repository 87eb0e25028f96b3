#include "drawing/geometry/parallel.hpp"
#include "drawing/regions/cut_outline.hpp"
#include "drawing/regions/regions.hpp"

#include <map>

namespace inkpass::drawing {
namespace {

/// Solids merge across a gap of twice this, in tolerances.
constexpr double merging_reach = 3;

using Triangle = std::array<glm::dvec3, 3>;

/// Tells where the triangles of one object lie on both sides of the plane z = 0.
class Enclosure {
public:
    explicit Enclosure(const std::vector<Triangle>& triangles) : triangles_{triangles} {}

    bool holds(glm::dvec2 point) {
        if (!tree_) { // sound solids never ask
            std::vector<Box> boxes;
            for (const Triangle& triangle : triangles_) {
                boxes.push_back(Box::around(triangle));
            }
            tree_.emplace(boxes);
        }
        std::array<bool, 2> found{};
        const Box spot = Box::around(point, point);
        tree_->search([&](const Box& box) { return box.meets_in_plan(spot); },
                      [&](std::uint32_t index) {
                          const auto& [a, b, c] = triangles_[index];
                          const auto weight = [&](glm::dvec2 one, glm::dvec2 other) {
                              return cross_2d(one - point, other - point);
                          };
                          glm::dvec3 weights{weight(b, c), weight(c, a), weight(a, b)};
                          weights /= weights.x + weights.y + weights.z;
                          if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0) {
                              found[glm::dot(weights, {a.z, b.z, c.z}) > 0 ? 1 : 0] = true;
                          }
                          return !(found[0] && found[1]);
                      });
        return found[0] && found[1];
    }

private:
    const std::vector<Triangle>& triangles_;
    std::optional<BoxTree> tree_;
};

/// Works in the space of one section: x and y lie in it, and what has a positive z is kept.
class Cutter {
public:
    Cutter(const PictureSpace& space, std::size_t section)
        : space_{space}, tolerance_{space.world_tolerance()}, number_{
                                                                  static_cast<std::uint16_t>(section + 1)} {
        const glm::dvec4 plane = space.limits()[section];
        const glm::dvec3 normal{plane};
        const glm::dvec3 across = glm::normalize(
            glm::cross(normal, std::abs(normal.y) < 0.9 ? glm::dvec3{0, 1, 0} : glm::dvec3{1, 0, 0}));
        to_eye_ = {{across, 0}, {glm::cross(normal, across), 0}, {normal, 0}, {-normal * plane.w, 1}};
        for (const glm::dvec4& in_eye_space : space.limits()) {
            // A parallel one keeps all of the cut or none. That is so for this section itself, too.
            const glm::dvec4 limit = in_eye_space * to_eye_;
            if (glm::length(glm::dvec2{limit}) > 1e-12 || limit.w < -tolerance_) {
                limits_.push_back(limit);
            }
        }
        for (const glm::dvec4& side : space.sides(1.0)) { // the outline along the paper's edge falls outside
            limits_.push_back(side * to_eye_);
        }
    }

    void cut(const Model& model, Cuts& cuts) const {
        std::map<std::uint32_t, std::vector<const Instance*>> by_object;
        for (const Instance& instance : model.instances) {
            by_object[instance.object].push_back(&instance);
        }
        const std::vector<std::pair<std::uint32_t, std::vector<const Instance*>>> objects{by_object.begin(),
                                                                                          by_object.end()};
        std::vector<Paths> solids(objects.size());
        const auto cut_objects = [&](std::size_t first, std::size_t last, std::vector<Chord>& open) {
            for (std::size_t index = first; index < last; ++index) {
                CutOutline outline = cut_object(model, objects[index].second);
                solids[index] = std::move(outline.solid);
                open.insert(open.end(), outline.open.begin(), outline.open.end());
            }
        };
        const std::vector<Chord> open = parallel_collect<Chord>(objects.size(), 8, cut_objects);
        add_fill(std::move(solids), cuts);
        for (const auto& [from, to] : open) {
            add_segment(from, to, 0, cuts);
        }
    }

private:
    [[nodiscard]] CutOutline cut_object(const Model& model,
                                        std::span<const Instance* const> instances) const {
        const glm::dmat4 from_world = glm::inverse(to_eye_) * space_.world_to_eye();
        std::vector<Triangle> triangles;
        std::vector<Chord> chords;
        for (const Instance* instance : instances) {
            const Mesh& mesh = model.meshes[instance->mesh];
            const glm::dmat4 transform = from_world * instance->transform;
            const bool mirrored = glm::determinant(glm::dmat3{transform}) < 0;
            for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
                Triangle triangle;
                for (std::size_t corner = 0; corner < 3; ++corner) {
                    triangle[mirrored ? 2 - corner : corner] =
                        transform * glm::dvec4{mesh.positions[mesh.indices[first + corner]], 1};
                }
                if (std::isfinite(glm::dot(triangle[0] + triangle[1] + triangle[2], glm::dvec3{1}))) {
                    add_chord(triangles.emplace_back(triangle), chords);
                }
            }
        }
        if (chords.empty()) {
            return {};
        }
        Enclosure enclosure{triangles};
        return close_outline(chords, tolerance_, [&](glm::dvec2 point) { return enclosure.holds(point); });
    }

    static void add_chord(const Triangle& triangle, std::vector<Chord>& chords) {
        Chord chord{};
        bool crosses = false;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const glm::dvec3& from = triangle[corner];
            const glm::dvec3& to = triangle[(corner + 1) % 3];
            if ((from.z > 0) != (to.z > 0)) {
                chord[from.z > 0 ? 0 : 1] = glm::mix(from, to, from.z / (from.z - to.z));
                crosses = true;
            }
        }
        if (crosses) {
            chords.push_back(chord);
        }
    }

    void add_fill(std::vector<Paths> solids, Cuts& cuts) const {
        const double step = cut_step * tolerance_;
        Paths merged =
            grown(merge_shapes(std::move(solids), merging_reach / cut_step), -merging_reach / cut_step);
        ClipperLib::CleanPolygons(merged, 0.5 / cut_step);

        double reach = 0;
        for (const Path& ring : merged) {
            for (const ClipperLib::IntPoint& point : ring) {
                reach = std::max(reach, 2 * glm::length(from_steps(point, step)));
            }
        }
        Convex window{std::array<glm::dvec3, 4>{
            {{-reach, -reach, 0}, {reach, -reach, 0}, {reach, reach, 0}, {-reach, reach, 0}}}};
        for (const glm::dvec4& limit : limits_) {
            window = window.clipped(limit);
        }
        Path frame;
        for (const glm::dvec3& corner : window.corners()) {
            frame.push_back(to_steps(corner, step));
        }

        Region on_paper;
        for (const Path& ring : combine(merged, ClipperLib::ctIntersection, {frame})) {
            std::vector<glm::dvec2>& points = on_paper.emplace_back();
            for (std::size_t index = 0; index < ring.size(); ++index) {
                const glm::dvec2 point = from_steps(ring[index], step);
                points.emplace_back(project(point));
                add_segment(point, from_steps(ring[(index + 1) % ring.size()], step), number_, cuts);
            }
        }
        const glm::dvec2 size = space_.size();
        const Paths paper = to_paths({{{0, 0}, {size.x, 0}, size, {0, size.y}}});
        cuts.fill = to_region(combine(combine(to_paths(on_paper), ClipperLib::ctIntersection, paper),
                                      ClipperLib::ctUnion, to_paths(cuts.fill)));
    }

    [[nodiscard]] glm::dvec3 project(glm::dvec2 point) const {
        return space_.project(to_eye_ * glm::dvec4{point, 0, 1});
    }

    /// An outline is within the limits already, and may run along one.
    void add_segment(glm::dvec2 from, glm::dvec2 to, std::uint16_t outline, Cuts& cuts) const {
        Span kept{0, 1};
        for (const glm::dvec4& limit : outline == 0 ? std::span{limits_} : std::span<const glm::dvec4>{}) {
            kept = kept.where(side_of(limit, {from, 0}), glm::dot(glm::dvec2{limit}, to - from));
        }
        const glm::dvec3 start = project(glm::mix(from, to, kept.low));
        const glm::dvec3 end = project(glm::mix(from, to, kept.high));
        const Span shown = share_within(start, end, {0, 0}, space_.size());
        if (!kept.empty() && shown.length() * glm::length(glm::dvec2{end - start}) > paper_step) {
            cuts.segments.push_back({glm::mix(start, end, shown.low), glm::mix(start, end, shown.high),
                                     Kind::cut, false, outline});
        }
    }

    const PictureSpace& space_;
    double tolerance_;
    std::uint16_t number_;
    glm::dmat4 to_eye_;
    std::vector<glm::dvec4> limits_;
};

} // namespace

Cuts find_cuts(const Model& model, const PictureSpace& space) {
    Cuts cuts;
    for (std::size_t section = 0; section + 2 < space.limits().size(); ++section) {
        constexpr double edge_on = 1e-6;
        if (space.project_plane(space.limits()[section]).z < -edge_on) {
            Cutter{space, section}.cut(model, cuts);
        }
    }
    return cuts;
}

} // namespace inkpass::drawing
