// What an IFC file says of its building, short of working out any shape.
#pragma once

#include "import/models/ifc/placement.hpp"
#include "import/tally.hpp"
#include "scene/scene.hpp"

#include <functional>

namespace apps::ifc {

/// One solid or surface of an element.
struct Piece {
    Value item;
    glm::dmat4 transform{1.0}; ///< To the project's coordinates, in the file's unit.
    std::size_t material = 0;
    Value color_map; ///< If it is set, the piece is only those faces of the item that have `color`.
    int color = 0;
};

struct Element {
    Object object; ///< Without an id.
    std::vector<Piece> pieces;
    std::vector<Piece> openings;
    bool is_withheld = false; ///< A zone or a virtual boundary, which would hide what is real.
};

struct Project {
    Units units;
    std::vector<Element> elements;

    /// Only its materials, storeys, north and site, with Y up and in metres.
    Scene scene;
    Tally left_out;
};

/// Gives the usual spelling of a type, such as IfcWall for IFCWALL, or nothing if it does not know it.
using Speller = std::function<std::string(std::string_view type)>;

Project read_project(const StepFile& file, const Speller& spell);

} // namespace apps::ifc
