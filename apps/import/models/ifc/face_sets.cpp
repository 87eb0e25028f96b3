#include "import/models/ifc/face_sets.hpp"

#include "files/fail.hpp"
#include "import/models/ifc/placement.hpp"

namespace apps::ifc {
namespace {

Ring points_at(Value indices, const Ring& points) {
    Ring chosen;
    for (const Value index : indices.list()) {
        const double number = index.number();
        if (!(number >= 1 && number <= static_cast<double>(points.size()))) {
            fail("a point that its list lacks");
        }
        chosen.push_back(points[static_cast<std::size_t>(number) - 1]);
    }
    return chosen;
}

} // namespace

bool is_face_set(std::string_view type) {
    return type == "IFCTRIANGULATEDFACESET" || type == "IFCPOLYGONALFACESET" ||
           type == "IFCTRIANGULATEDIRREGULARNETWORK";
}

Triangles face_set_triangles(Value face_set, Value color_map, int color) {
    const bool is_polygonal = face_set.type() == "IFCPOLYGONALFACESET";
    Ring points;
    for (const Value numbers : face_set[0][0].list()) {
        points.push_back(vector_of(numbers));
    }
    // The first edition of IFC4 has the normals' indices here, as a list of lists.
    if (const Value order = face_set[is_polygonal ? 3 : 4]; order[0].number() > 0) {
        points = points_at(order, points);
    }
    const std::vector<Value> faces = face_set[is_polygonal ? 2 : 3].list();
    const std::vector<Value> colors = color_map[3].list();
    Triangles triangles;
    for (std::size_t index = 0; index < faces.size(); ++index) {
        if (!colors.empty() && colors[std::min(index, colors.size() - 1)].number() != color) {
            continue;
        }
        std::vector<Ring> rings{points_at(is_polygonal ? faces[index][0] : faces[index], points)};
        for (const Value hole : is_polygonal ? faces[index][1].list() : std::vector<Value>{}) {
            rings.push_back(points_at(hole, points));
        }
        triangulate(rings, triangles);
    }
    return triangles;
}

} // namespace apps::ifc
