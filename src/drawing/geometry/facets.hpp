// A model's triangles as one camera sees them.
#pragma once

#include "drawing/geometry/box_tree.hpp"
#include "drawing/geometry/convex.hpp"
#include "drawing/geometry/picture_space.hpp"

namespace inkpass::drawing {

/// A triangle in picture space. Both of its sides are alike.
struct Facet {
    std::array<glm::dvec3, 3> corners; ///< Anticlockwise on the paper.
    glm::dvec4 plane;                  ///< Positive towards the eye. See PictureSpace::project_plane.
    glm::vec3 normal;                  ///< In eye space, on the side of the eye.
    std::uint32_t instance;
    std::uint32_t first_index; ///< Of its triangle, in the mesh.
    bool reversed; ///< The model winds it clockwise: this is its back, if its winding can be believed.
    bool edge_on;  ///< It is too narrow on the paper to tell which way it faces.
    bool slender;  ///< It is narrower than the gap between the probes, from whichever side it is seen.
    bool see_through;
};

/// What the facets of one instance have in common.
struct Finish {
    std::uint32_t object = 0;
    std::uint32_t material = 0;
    double area = 0; ///< Of all of this material in the object.
    double object_area = 0;
};

enum class Keep {
    all,
    in_sight,       ///< Most of those that are wholly hidden are left out.
    shadow_casters, ///< The same, of the instances that cast shadows.
};

struct Facets {
    /// Cuts the triangles by the space's limits, and leaves out slivers and what is off the paper.
    Facets(const Model& model, const PictureSpace& picture, Keep keep);

    [[nodiscard]] const Finish& finish(const Facet& facet) const { return finishes[facet.instance]; }

    /// Of the part that is on the paper.
    [[nodiscard]] Box box_around(std::span<const glm::dvec3> corners) const;
    [[nodiscard]] BoxTree make_tree() const;

    /// Whether one lies in the other's plane, within the tolerance.
    [[nodiscard]] bool coplanar(const Facet& first, const Facet& second) const;

    /// Whether the two are neighbours in a mesh whose normals round off the bend between them. They may face
    /// opposite ways, as they do at an outline.
    [[nodiscard]] bool rounded(const Facet& first, const Facet& second) const;

    const Model* source;
    PictureSpace space;
    std::vector<Finish> finishes; ///< By instance.
    std::vector<Facet> all;
};

/// The outline of two facets, if they make a flat and convex face of four sides.
std::optional<std::array<glm::dvec3, 4>> quad_of(const Facet& first, const Facet& second);

/// Removes facets that are certain to be hidden, and all that is within a few tolerances of them.
void cull_hidden(std::vector<Facet>& facets, const PictureSpace& space);

} // namespace inkpass::drawing
