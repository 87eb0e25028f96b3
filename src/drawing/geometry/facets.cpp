#include "drawing/geometry/facets.hpp"

#include "drawing/geometry/parallel.hpp"
#include "drawing/geometry/spans.hpp"

#include <map>

namespace inkpass::drawing {
namespace {

/// A triangle that is narrower than this share of the tolerance has no reliable normal, and hides nothing.
constexpr double sliver_width = 1.0 / 8;

template <class Point>
double longest_side_squared(const Point& a, const Point& b, const Point& c) {
    return std::max({glm::dot(b - a, b - a), glm::dot(c - b, c - b), glm::dot(a - c, a - c)});
}

class Projector {
public:
    Projector(const PictureSpace& space, std::vector<Facet>& facets)
        : space_{space}, sides_{space.sides(1.0)}, facets_{facets} {}

    /// Returns the instance's area.
    double add(const Model& model, std::size_t index) {
        const Instance& instance = model.instances[index];
        const Mesh& mesh = model.meshes[instance.mesh];
        const glm::dmat4 to_eye = space_.world_to_eye() * instance.transform;
        vertices_.clear();
        for (const glm::dvec3& position : mesh.positions) {
            vertices_.push_back(vertex_at(to_eye * glm::dvec4{position, 1}));
        }
        Facet facet{.instance = static_cast<std::uint32_t>(index), .see_through = mesh.see_through};
        mirrored_ = glm::determinant(glm::dmat3{instance.transform}) < 0;
        double area = 0;
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            facet.first_index = static_cast<std::uint32_t>(first);
            area += add_triangle(facet, vertices_[mesh.indices[first]], vertices_[mesh.indices[first + 1]],
                                 vertices_[mesh.indices[first + 2]]);
        }
        return area;
    }

private:
    struct Vertex {
        glm::dvec3 in_eye;
        glm::dvec3 in_picture;
        std::uint32_t outside; ///< A bit for each side of the paper, and from the fifth on for each limit.
    };
    static constexpr unsigned first_limit = 4;

    [[nodiscard]] Vertex vertex_at(const glm::dvec3& point) const {
        Vertex vertex{point, space_.project(point), 0};
        for (unsigned side = 0; side < sides_.size(); ++side) {
            vertex.outside |= side_of(sides_[side], point) < 0 ? 1U << side : 0;
        }
        for (unsigned limit = 0; limit < space_.limits().size(); ++limit) {
            vertex.outside |= side_of(space_.limits()[limit], point) < 0 ? 1U << (first_limit + limit) : 0;
        }
        return vertex;
    }

    double add_triangle(Facet& facet, const Vertex& a, const Vertex& b, const Vertex& c) {
        glm::dvec3 normal = glm::cross(b.in_eye - a.in_eye, c.in_eye - a.in_eye);
        const double twice_area = glm::length(normal);
        if (!std::isnormal(twice_area)) {
            return 0;
        }
        if ((a.outside & b.outside & c.outside) != 0) {
            return twice_area / 2;
        }
        normal /= twice_area;
        const glm::dvec4 plane = space_.project_plane({normal, -glm::dot(normal, a.in_eye)});
        const double facing = plane.z < 0 ? -1 : 1;
        facet.plane = plane * facing;
        facet.normal = normal * facing;
        facet.reversed = (plane.z < 0) != mirrored_;
        const double width = twice_area / std::sqrt(longest_side_squared(a.in_eye, b.in_eye, c.in_eye));
        if ((a.outside | b.outside | c.outside) >> first_limit == 0) {
            add_facet(facet, {a.in_picture, b.in_picture, c.in_picture}, width);
            return twice_area / 2;
        }
        Convex kept{std::array{a.in_eye, b.in_eye, c.in_eye}};
        for (const glm::dvec4& limit : space_.limits()) {
            kept = kept.clipped(limit);
        }
        const std::span<const glm::dvec3> fan = kept.corners();
        for (std::size_t last = 2; last < fan.size(); ++last) {
            add_facet(facet,
                      {space_.project(fan[0]), space_.project(fan[last - 1]), space_.project(fan[last])},
                      width);
        }
        return twice_area / 2;
    }

    void add_facet(Facet& facet, const std::array<glm::dvec3, 3>& corners, double true_width) {
        const double nearest = std::max({corners[0].z, corners[1].z, corners[2].z});
        const double tolerance = space_.tolerance(nearest);
        const glm::dvec2 a{corners[0]};
        const glm::dvec2 b{corners[1]};
        const glm::dvec2 c{corners[2]};
        const double twice_area = cross_2d(b - a, c - a);
        if (true_width * space_.magnification(nearest) < sliver_width * tolerance ||
            !std::isfinite(twice_area)) {
            return;
        }
        facet.slender = true_width * space_.magnification(nearest) < 2 * probe_offset * tolerance;
        facet.corners = corners;
        if (twice_area < 0) {
            std::swap(facet.corners[1], facet.corners[2]);
        }
        constexpr double undecided_width = finest_gap / 8;
        facet.edge_on = std::abs(twice_area) <= undecided_width * std::sqrt(longest_side_squared(a, b, c));
        facets_.push_back(facet);
    }

    const PictureSpace& space_;
    std::array<glm::dvec4, 4> sides_;
    std::vector<Facet>& facets_;
    std::vector<Vertex> vertices_;
    bool mirrored_ = false;
};

} // namespace

Facets::Facets(const Model& model, const PictureSpace& picture, Keep keep)
    : source{&model}, space{picture}, finishes(model.instances.size()) {
    const auto project = [&](std::size_t first, std::size_t last, std::vector<Facet>& found) {
        Projector projector{space, found};
        for (std::size_t index = first; index < last; ++index) {
            const Instance& instance = model.instances[index];
            const Mesh& mesh = model.meshes[instance.mesh];
            if (keep != Keep::shadow_casters || (instance.casts_shadow && !mesh.see_through)) {
                finishes[index] = {instance.object, mesh.material, projector.add(model, index)};
            }
        }
    };
    constexpr std::size_t runs = 256;
    all = parallel_collect<Facet>(model.instances.size(), model.instances.size() / runs + 1, project);

    std::map<std::uint32_t, double> by_object;
    std::map<std::pair<std::uint32_t, std::uint32_t>, double> by_material;
    for (const Finish& finish : finishes) {
        by_object[finish.object] += finish.area;
        by_material[{finish.object, finish.material}] += finish.area;
    }
    for (Finish& finish : finishes) {
        finish.object_area = by_object[finish.object];
        finish.area = by_material[{finish.object, finish.material}];
    }

    if (keep != Keep::all) {
        cull_hidden(all, space);
    }
}

BoxTree Facets::make_tree() const {
    std::vector<Box> boxes;
    boxes.reserve(all.size());
    for (const Facet& facet : all) {
        boxes.push_back(box_around(facet.corners));
    }
    return BoxTree{boxes};
}

Box Facets::box_around(std::span<const glm::dvec3> corners) const {
    constexpr float farthest = std::numeric_limits<float>::max();
    const Box paper{{-1, -1, -farthest}, {space.size() + 1.0, farthest}};
    const Box box = Box::around(corners);
    return {glm::clamp(box.low, paper.low, paper.high), glm::clamp(box.high, paper.low, paper.high)};
}

std::optional<std::array<glm::dvec3, 4>> quad_of(const Facet& first, const Facet& second) {
    for (std::size_t corner = 0; corner < 3 && first.instance == second.instance; ++corner) {
        const glm::dvec3& from = first.corners[corner];
        const glm::dvec3& to = first.corners[(corner + 1) % 3];
        const glm::dvec3& behind = first.corners[(corner + 2) % 3];
        for (std::size_t other = 0; other < 3; ++other) {
            if (second.corners[other] == to && second.corners[(other + 1) % 3] == from) {
                const glm::dvec3& tip = second.corners[(other + 2) % 3];
                const double height = side_of(first.plane, tip);
                const bool fits = height > -finest_gap * first.plane.z && height < finest_gap &&
                                  cross_2d(from - behind, tip - from) >= 0 &&
                                  cross_2d(to - tip, behind - to) >= 0;
                return fits ? std::optional{std::array{from, tip, to, behind}} : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

bool Facets::rounded(const Facet& first, const Facet& second) const {
    constexpr float cosine_of_sharpest = 0.45F; // a six-sided rod may be meant as round, but a box is not
    constexpr float cosine_of_same = 0.999F;
    const Mesh& mesh = source->meshes[source->instances[first.instance].mesh];
    if (first.instance != second.instance || mesh.normals.empty() ||
        std::abs(glm::dot(first.normal, second.normal)) < cosine_of_sharpest) {
        return false;
    }
    bool shared = false;
    for (const std::uint32_t one : std::span{mesh.indices}.subspan(first.first_index, 3)) {
        for (const std::uint32_t other : std::span{mesh.indices}.subspan(second.first_index, 3)) {
            if (mesh.positions[one] == mesh.positions[other]) {
                shared = glm::dot(glm::normalize(mesh.normals[one]), glm::normalize(mesh.normals[other])) >
                         cosine_of_same;
                if (!shared) {
                    return false;
                }
            }
        }
    }
    return shared;
}

bool Facets::coplanar(const Facet& first, const Facet& second) const {
    const auto lies_in = [&](const Facet& facet, const glm::dvec4& plane) {
        return std::ranges::all_of(facet.corners, [&](const glm::dvec3& corner) {
            return std::abs(side_of(plane, corner)) <= space.tolerance(corner.z);
        });
    };
    constexpr float cosine_of_ten_degrees = 0.985F; // a tiny facet lies within the tolerance of any plane
    return std::abs(glm::dot(first.normal, second.normal)) > cosine_of_ten_degrees &&
           (lies_in(first, second.plane) || lies_in(second, first.plane));
}

} // namespace inkpass::drawing
