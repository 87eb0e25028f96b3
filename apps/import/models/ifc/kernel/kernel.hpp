// IFC++ and its Carve, which sweep profiles and subtract solids. Their headers stay in this one folder.
#pragma once

#include "import/models/ifc/project.hpp"
#include "import/tessellation.hpp"

#include <span>

namespace apps::ifc {

struct Shape {
    Triangles triangles;      ///< In the piece's own coordinates, in metres.
    bool is_whole = true;     ///< Whether every cut and every face succeeded.
    bool is_cut_away = false; ///< It has no triangles because its openings leave nothing of it.
};

/// A piece, less the openings. It throws with a phrase for what it cannot make, and may also crash or hang.
Shape make_shape(const Piece& piece, std::span<const Piece> openings, const Units& units);

/// A Speller that knows the classes of IFC4.
std::string spell_class(std::string_view type);

} // namespace apps::ifc
