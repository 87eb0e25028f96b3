// Each face is split into the convex pieces that the eye sees, and each of those into the ones that the sun
// does not.
#include "drawing/geometry/parallel.hpp"
#include "drawing/regions/beams.hpp"
#include "drawing/regions/clipping.hpp"
#include "drawing/regions/regions.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace inkpass::drawing {
namespace {

/// An orthographic view from the sun that holds all that casts a shadow. Its paper is so large that its
/// tolerance is well below the camera's.
std::optional<View> view_from_sun(const Model& model, const View& camera, const Bulk& bulk,
                                  double tolerance) {
    const glm::dvec3 sun = glm::normalize(camera.sun.value_or(glm::dvec3{0, 1, 0}));
    View view{.view = glm::lookAt(glm::dvec3{0}, -sun,
                                  std::abs(sun.y) < 0.9 ? glm::dvec3{0, 1, 0} : glm::dvec3{1, 0, 0}) *
                      glm::translate(glm::dmat4{1}, -bulk.middle),
              .sections = camera.sections};
    glm::dvec3 low{std::numeric_limits<double>::infinity()};
    glm::dvec3 high = -low;
    for (const Instance& instance : model.instances) {
        const glm::dmat4 transform = view.view * instance.transform;
        for (const glm::dvec3& position : model.meshes[instance.mesh].positions) {
            const glm::dvec3 point = transform * glm::dvec4{position, 1};
            if (instance.casts_shadow && std::isfinite(point.x + point.y + point.z)) {
                low = glm::min(low, point - tolerance);
                high = glm::max(high, point + tolerance);
            }
        }
    }
    if (low.x > high.x) {
        return std::nullopt;
    }
    constexpr double finer = 4;
    view.projection = glm::ortho(low.x, high.x, low.y, high.y, -high.z, -low.z);
    view.size = glm::dvec2{high - low} * (finer * finest_gap / tolerance);
    return view;
}

Convex transformed(const Convex& polygon, const glm::dmat4& transform) {
    Convex result;
    for (const glm::dvec3& corner : polygon.corners()) {
        const glm::dvec4 point = transform * glm::dvec4{corner, 1};
        result.add(glm::dvec3{point} / point.w);
    }
    return result;
}

/// How a facet of a round surface turns from the sun.
struct Terminator {
    glm::dvec4 plane; ///< In picture space, with the lit part on its positive side.
    double bulge;     ///< How far the round surface may stand off the facet, in world units.
};

/// Where the mesh's normals, interpolated across the facet, are square to the sun. None if they say no more
/// than the facet does, or are not to be believed.
std::optional<Terminator> find_terminator(const Facets& facets, const Facet& facet, const glm::dvec3& sun) {
    const Instance& instance = facets.source->instances[facet.instance];
    const Mesh& mesh = facets.source->meshes[instance.mesh];
    constexpr double cosine_of_farthest = 0.75;
    constexpr double sine_of_farthest = 0.67;
    const glm::dvec3 flat{facet.normal};
    if (mesh.normals.empty() || std::abs(glm::dot(flat, sun)) > sine_of_farthest) {
        return std::nullopt;
    }
    const glm::dmat4 to_eye = facets.space.world_to_eye() * instance.transform;
    const glm::dmat3 turn = glm::transpose(glm::inverse(glm::dmat3{to_eye}));
    std::array<glm::dvec3, 3> corners{};
    glm::dvec3 light{};
    double least_cosine = 1;
    for (int corner = 0; corner < 3; ++corner) {
        const std::uint32_t index = mesh.indices[facet.first_index + corner];
        const glm::dvec3 normal = glm::normalize(turn * glm::dvec3{mesh.normals[index]});
        const double cosine = glm::dot(normal, flat);
        if (!(std::abs(cosine) > cosine_of_farthest)) {
            return std::nullopt;
        }
        corners[corner] = to_eye * glm::dvec4{mesh.positions[index], 1};
        light[corner] = glm::dot(normal, sun) * glm::sign(cosine);
        least_cosine = std::min(least_cosine, std::abs(cosine));
    }
    if (least_cosine > 1 - 1e-5) {
        return std::nullopt;
    }
    const glm::dvec3 first = corners[1] - corners[0];
    const glm::dvec3 second = corners[2] - corners[0];
    const glm::dvec3 gradient = glm::dvec3{light[1] - light[0], light[2] - light[0], 0} *
                                glm::inverse(glm::dmat3{first, second, flat});
    return Terminator{facets.space.project_plane({gradient, light[0] - glm::dot(gradient, corners[0])}),
                      std::max(glm::length(first), glm::length(second)) *
                          std::sqrt(1 - least_cosine * least_cosine)};
}

/// What the tracers of all threads share.
struct Lighting {
    Lighting(const Facets& facets, const Facets& casters, const glm::dvec3& sun)
        : seen{facets}, from_eye{facets}, from_sun{casters},
          towards_sun{glm::dmat3{seen.space.world_to_eye()} * glm::normalize(sun)},
          eye_to_sun{casters.space.eye_to_picture() *
                     (casters.space.world_to_eye() * glm::inverse(seen.space.world_to_eye()))},
          picture_to_sun{eye_to_sun * seen.space.picture_to_eye()}, sun_to_picture{
                                                                        glm::inverse(picture_to_sun)} {}

    const Facets& seen;
    Beams from_eye;
    Beams from_sun;
    glm::dvec3 towards_sun; ///< In eye space.
    glm::dmat4 eye_to_sun;  ///< To the sun's picture space.
    glm::dmat4 picture_to_sun;
    glm::dmat4 sun_to_picture;
};

class ShadowTracer {
public:
    ShadowTracer(const Lighting& lighting, std::vector<Paths>& shapes)
        : lighting_{lighting}, space_{lighting.seen.space}, eye_{lighting.from_eye}, sun_{lighting.from_sun},
          shapes_{shapes} {}

    void add(const Beam& face) {
        const Facets& seen = lighting_.seen;
        const Facet& first = seen.all[face.facet];
        const std::optional<Terminator> terminator = find_terminator(seen, first, lighting_.towards_sun);
        if (face.count == face.sides.size()) {
            const Facet& second = seen.all[face.facet + 1];
            if (const auto quad = quad_of(first, second); quad && !terminator) {
                add_polygon(Convex{*quad}, first, std::nullopt);
                return;
            }
            add_polygon(Convex{second.corners}, second, find_terminator(seen, second, lighting_.towards_sun));
        }
        add_polygon(Convex{first.corners}, first, terminator);
    }

private:
    using Cover = BeamTracer::Cover;

    void add_polygon(const Convex& polygon, const Facet& facet, const std::optional<Terminator>& terminator) {
        const Convex on_paper = polygon.clipped({1, 0, 0, 0})
                                    .clipped({0, 1, 0, 0})
                                    .clipped({-1, 0, 0, space_.size().x})
                                    .clipped({0, -1, 0, space_.size().y});
        if (on_paper.empty() || eye_.aim_at(on_paper) == Cover::all) {
            return;
        }
        constexpr double grazing = 1e-4;
        const bool faces_sun = glm::dot(glm::dvec3{facet.normal}, lighting_.towards_sun) > grazing;
        const Cover shade = terminator ? Cover::some
                            : faces_sun
                                ? sun_.aim_at(transformed(lifted(on_paper, facet), lighting_.picture_to_sun))
                                : Cover::all;
        if (shade == Cover::none) {
            return;
        }
        eye_.split(false, [&](const Convex& piece) {
            if (terminator) {
                // Where the round surface is lit and the flat one is not, the mesh must not shade itself.
                add_shape(piece.clipped(-terminator->plane));
                add_cast_shadows(piece.clipped(terminator->plane), facet, faces_sun ? 0 : terminator->bulge);
            } else if (shade == Cover::some) {
                add_cast_shadows(piece, facet, 0);
            } else {
                add_shape(piece);
            }
        });
    }

    /// Moved along the rays from the eye, a piece keeps its place on the paper, but clears what it touches.
    [[nodiscard]] Convex lifted(const Convex& piece, const Facet& facet) const {
        Convex moved;
        for (const glm::dvec3& corner : piece.corners()) {
            moved.add({corner.x, corner.y, corner.z + space_.tolerance(corner.z) / facet.plane.z});
        }
        return moved;
    }

    /// The shadows are those that would fall on it if it stood off its facet by so many world units.
    void add_cast_shadows(const Convex& piece, const Facet& facet, double standoff) {
        const glm::dvec3 shift = lighting_.eye_to_sun * glm::dvec4{glm::dvec3{facet.normal} * standoff, 0};
        const glm::dmat4 there = glm::translate(glm::dmat4{1}, shift) * lighting_.picture_to_sun;
        const glm::dmat4 back = glm::translate(lighting_.sun_to_picture, -shift);
        if (!piece.empty() && sun_.aim_at(transformed(lifted(piece, facet), there)) != Cover::none) {
            sun_.split(true, [&](const Convex& part) { add_shape(transformed(part, back)); });
        }
    }

    void add_shape(const Convex& piece) {
        Path ring;
        for (const glm::dvec3& corner : piece.corners()) {
            ring.push_back(to_steps(corner, paper_step));
        }
        ClipperLib::CleanPolygon(ring);
        if (ClipperLib::Area(ring) > 0) {
            shapes_.push_back({std::move(ring)});
        }
    }

    const Lighting& lighting_;
    const PictureSpace& space_;
    BeamTracer eye_;
    BeamTracer sun_;
    std::vector<Paths>& shapes_;
};

} // namespace

Region find_shadows(const Model& model, const View& view, const Bulk& bulk, const Facets& seen,
                    const Region& covered) {
    const std::optional<View> from_sun = view_from_sun(model, view, bulk, seen.space.world_tolerance());
    if (!from_sun || !view.sun) {
        return {};
    }
    const Lighting lighting{seen, {model, {*from_sun, {bulk.middle, 0}}, Keep::shadow_casters}, *view.sun};
    const auto trace = [&](std::size_t first, std::size_t last, std::vector<Paths>& shapes) {
        ShadowTracer tracer{lighting, shapes};
        for (std::size_t index = first; index < last; ++index) {
            tracer.add(lighting.from_eye.all[index]);
        }
    };
    const double tolerance = seen.space.usual_tolerance() / paper_step;
    Paths shadow = merge_shapes(parallel_collect<Paths>(lighting.from_eye.all.size(), 32, trace), tolerance);
    if (!covered.empty()) {
        shadow = combine(shadow, ClipperLib::ctDifference, to_paths(covered));
    }
    ClipperLib::CleanPolygons(shadow, tolerance / 2);
    remove_slivers(shadow, 4 * tolerance);
    return to_region(shadow);
}

} // namespace inkpass::drawing
