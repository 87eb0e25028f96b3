#include "import/models/up_axis.hpp"

#include "files/text.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace apps {
namespace {

template <class Visit>
void for_each_face(const Model& model, Visit visit) {
    for (const PlacedMesh& part : model.placed) {
        const Mesh& mesh = model.scene.meshes[part.mesh];
        const auto corner = [&](std::size_t index) {
            return glm::dvec3{part.transform * glm::dvec4{mesh.vertices[mesh.indices[index]].position, 1.0}};
        };
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            visit(corner(first), corner(first + 1), corner(first + 2));
        }
    }
}

/// Things that stand have a flat underside, more surface low than high, and walls that are plumb whichever
/// way they face. Sites are wider than they are tall. Each sign counts for up to about 1.
glm::dvec3 signs_of_standing(const Model& model) {
    glm::dvec3 low{std::numeric_limits<double>::infinity()};
    glm::dvec3 high = -low;
    for_each_face(model, [&](glm::dvec3 a, glm::dvec3 b, glm::dvec3 c) {
        low = glm::min(glm::min(low, a), glm::min(b, c));
        high = glm::max(glm::max(high, a), glm::max(b, c));
    });
    const glm::dvec3 size = high - low;
    if (!(std::min(size.y, size.z) > 0 && size.x > 0)) {
        return {};
    }
    constexpr double slight = 0.01;
    double total = 0;
    std::size_t faces = 0;
    glm::dvec3 underside{};
    glm::dvec3 height{};
    std::array<std::array<double, 4>, 3>
        oblique_walls{}; // by the axis that is up, and the way that they face
    for_each_face(model, [&](glm::dvec3 a, glm::dvec3 b, glm::dvec3 c) {
        const glm::dvec3 normal = glm::normalize(glm::cross(b - a, c - a));
        const double area = glm::length(glm::cross(b - a, c - a)) / 2;
        const glm::dvec3 place = ((a + b + c) / 3.0 - low) / size;
        total += area;
        height += area * place;
        ++faces;
        for (const int axis : {1, 2}) {
            const double across = normal[3 - axis];
            if (std::abs(normal[axis]) > 1 - slight) {
                underside[axis] += place[axis] < slight ? area : place[axis] > 1 - slight ? -area : 0;
            } else if (std::abs(normal[axis]) < slight && std::abs(normal.x * across) > 3 * slight) {
                oblique_walls[axis][(normal.x > 0 ? 1 : 0) + (across > 0 ? 2 : 0)] += area;
            }
        }
    });
    glm::dvec3 signs{};
    for (const int axis : {1, 2}) {
        constexpr std::size_t faces_of_a_site = 1000;
        const bool is_site = faces > faces_of_a_site && size[axis] < 0.3 * std::min(size.x, size[3 - axis]);
        const double walls = 4 * std::ranges::min(oblique_walls[axis]) / total; // a roof faces only two ways
        signs[axis] = std::clamp(2 * underside[axis] / (size.x * size[3 - axis]), -0.5, 1.0) +
                      2 * (0.5 - height[axis] / total) + std::min(2 * walls, 0.4) + (is_site ? 0.7 : 0.0);
    }
    return signs;
}

} // namespace

std::string sign_of_z_up(const Model& model) {
    const std::string header = lower_case(model.header);
    const auto names = [&](std::string_view name) {
        return header.find(lower_case(std::string{name})) != std::string::npos;
    };
    const glm::dvec3 signs = signs_of_standing(model);
    const double lead = signs.z - signs.y;
    constexpr double clear_lead = 0.5;

    // Each of these can also be told to write Y up, so a clear shape overrules it.
    const bool is_obj = header.starts_with(".obj");
    for (const std::string_view exporter :
         {"Rhino", "AutoCAD", "Revit", "FreeCAD", "OpenSCAD", "CloudCompare", "Metashape", "Vectorworks",
          is_obj ? "Rhino" : "Blender", is_obj ? "Rhino" : "SketchUp"}) {
        if (names(exporter)) {
            return lead > -clear_lead ? std::string{exporter} + " wrote the file" : "";
        }
    }
    const bool turns_to_y = names("Blender") || names("Maya") || names("3ds Max") || names("SketchUp");
    return lead > (turns_to_y ? 3 : 1) * clear_lead ? "the model's shape stands that way" : "";
}

} // namespace apps
