#include "import/models/ifc/placement.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <glm/geometric.hpp>

#include <cmath>

namespace apps::ifc {
namespace {

glm::dmat4 frame_at(glm::dvec3 origin, glm::dvec3 z, glm::dvec3 near_x) {
    constexpr double parallel = 1e-9;
    for (const glm::dvec3 other : {glm::dvec3{1, 0, 0}, glm::dvec3{0, 0, -z.x}}) {
        near_x = glm::length(glm::cross(z, near_x)) < parallel ? other : near_x;
    }
    const glm::dvec3 y = glm::normalize(glm::cross(z, near_x));
    return {glm::dvec4{glm::cross(y, z), 0}, glm::dvec4{y, 0}, glm::dvec4{z, 0}, glm::dvec4{origin, 1}};
}

glm::dmat4 operator_matrix(Value axes) {
    const bool in_space = axes.type().find("3D") != std::string_view::npos;
    const glm::dmat4 frame =
        frame_at(vector_of(axes[2][0]), direction_of(in_space ? axes[4] : Value{}, {0, 0, 1}),
                 direction_of(axes[0], {1, 0, 0}));
    const double side = glm::dot(direction_of(axes[1], frame[1]), glm::dvec3{frame[1]}) < 0 ? -1 : 1;
    const double scale = axes[3].number(1);
    return glm::scale(frame, {scale, side * axes[in_space ? 5 : 4].number(scale), axes[6].number(scale)});
}

} // namespace

double unit_size(Value unit) {
    double size = 1;
    for (int depth = 0; depth < 4 && unit.type().starts_with("IFCCONVERSIONBASEDUNIT"); ++depth) {
        size *= unit[3][0].number(1);
        unit = unit[3][1];
    }
    const std::string_view prefix = unit[2].text();
    size *= prefix == ".MILLI."   ? 1e-3
            : prefix == ".CENTI." ? 1e-2
            : prefix == ".DECI."  ? 0.1
            : prefix == ".KILO."  ? 1e3
            : prefix == ".MICRO." ? 1e-6
                                  : 1.0;
    return std::isnormal(size) && size > 0 ? size : 1.0;
}

Units units_of(const StepFile& file) {
    Units units;
    const std::vector<Value> projects = file.all("IFCPROJECT");
    for (const Value unit : projects.empty() ? std::vector<Value>{} : projects[0][8][0].list()) {
        if (unit[1].text() == ".LENGTHUNIT.") {
            units.metres = unit_size(unit);
        } else if (unit[1].text() == ".PLANEANGLEUNIT.") {
            units.radians = unit_size(unit);
        }
    }
    return units;
}

glm::dvec3 vector_of(Value numbers) {
    return {numbers[0].number(), numbers[1].number(), numbers[2].number()};
}

glm::dvec3 direction_of(Value direction, glm::dvec3 fallback) {
    const glm::dvec3 vector = vector_of(direction[0]);
    return std::isnormal(glm::length(vector)) ? glm::normalize(vector) : fallback;
}

glm::dmat4 matrix_of(Value axes) {
    if (axes.type().starts_with("IFCCARTESIANTRANSFORMATIONOPERATOR")) {
        return operator_matrix(axes);
    }
    const bool is_flat = axes.type() == "IFCAXIS2PLACEMENT2D";
    return frame_at(vector_of(axes[0][0]), direction_of(is_flat ? Value{} : axes[1], {0, 0, 1}),
                    direction_of(axes[is_flat ? 1 : 2], {1, 0, 0}));
}

std::optional<glm::dmat4> world_matrix(Value placement) {
    constexpr int longest_chain = 256;
    glm::dmat4 matrix{1.0};
    for (int depth = 0; depth < longest_chain && placement.is_set(); ++depth) {
        const std::string_view type = placement.type();
        const Value axes = placement[type == "IFCLINEARPLACEMENT" ? 2 : 1];
        if (type != "IFCLOCALPLACEMENT" && axes.type() != "IFCAXIS2PLACEMENT3D") {
            return std::nullopt;
        }
        matrix = matrix_of(axes) * matrix;
        placement = placement[0];
    }
    return matrix;
}

} // namespace apps::ifc
