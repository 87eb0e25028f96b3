// From triangles and a camera to the lines and regions that the camera sees.
#pragma once

#include <inkpass/drawing/export.hpp>
#include <inkpass/error.hpp>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace inkpass::drawing {

/// Triangles of one material. They need not be welded, closed, or wound one way.
struct Mesh {
    std::vector<glm::dvec3> positions{};
    std::vector<std::uint32_t> indices{}; ///< Three for each triangle.
    std::uint32_t material = 0;           ///< A border is drawn where two different numbers meet.
    bool see_through = false;             ///< As glass: it has lines, but hides nothing and casts no shadow.

    /// None, or one for each position. Where they show that a surface is meant to be round, a coarse mesh
    /// gets no creases, and its shade gets a smooth edge.
    std::vector<glm::vec3> normals{};
};

/// One placement of a mesh.
struct Instance {
    std::size_t mesh = 0; ///< Index into Model::meshes.
    glm::dmat4 transform{1.0};
    std::uint32_t object = 0; ///< A section cuts the instances with one number as one solid.
    bool casts_shadow = true;
};

struct Model {
    std::vector<Mesh> meshes{};
    std::vector<Instance> instances{};
};

/// A plane that cuts away everything on the side to which its normal points.
struct Section {
    glm::dvec3 point{0.0};
    glm::dvec3 normal{0.0, 1.0, 0.0};
};

struct View {
    glm::dmat4 view{1.0};       ///< From the world to the eye, with no scaling.
    glm::dmat4 projection{1.0}; ///< Perspective or orthographic, with OpenGL's depth range of -1 to 1.
    glm::dvec2 size{420, 297};  ///< Of the paper that the picture fills, in millimetres: 1 to 20,000.

    std::vector<Section> sections{};
    std::optional<glm::dvec3> sun{}; ///< Towards the sun. Without it there are no shadows.
    double crease_angle = 28.0;      ///< The least bend that gets a line, in degrees: 1 to 180.
    bool hidden_lines = false;       ///< Whether to find them too.
};

struct Polyline {
    /// x and y are millimetres from the paper's lower left corner. z is the distance along the view.
    std::vector<glm::dvec3> points{};
    bool closed = false; ///< The last point is joined to the first.
};

/// Rings that do not cross, in millimetres. Outlines run anticlockwise, and holes clockwise.
using Region = std::vector<std::vector<glm::dvec2>>;

/// No stretch of line is in it twice. Each list is in an order that keeps a pen's travel short.
struct Drawing {
    glm::dvec2 size{0.0}; ///< Of the paper, in millimetres.
    double scale = 0.0;   ///< World units for each millimetre of paper. 0 under perspective.

    std::vector<Polyline> cut{};        ///< Where a section passes through a surface.
    std::vector<Polyline> silhouette{}; ///< Where a surface ends, and something farther shows beside it.
    std::vector<Polyline> crease{};     ///< Where surfaces meet at an angle, or pass through each other.
    std::vector<Polyline> border{};     ///< Where one material gives way to another.
    std::vector<Polyline> hidden{};     ///< Any of the last three, behind something else.

    Region cut_fill{}; ///< The inside of the solids that are cut.
    Region shadow{};   ///< What the camera sees and the sun does not.
};

/// Works on all cores, and gives the same drawing on any number of them. Surfaces that are within 0.004 mm
/// of each other on the paper count as touching. Triangles that are not finite are left out.
/// Throws for an index out of range and for a view that makes no sense. An empty view gives empty lists.
INKPASS_DRAWING_API Drawing draw(const Model& model, const View& view);

} // namespace inkpass::drawing
