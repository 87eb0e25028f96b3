#pragma once

#include <inkpass/color.hpp>
#include <inkpass/drawing/export.hpp>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace inkpass::drawing {

/// How a class of line is drawn. Lengths are millimetres on the paper.
struct Pen {
    double weight = 0.18; ///< 0 to 10. At 0 the class is left out.
    Color color{};
    std::vector<double> dashes{}; ///< Ink and gap in turn, each 0.05 to 100. Without any, the line is whole.
};

enum class Pattern { none, solid, hatch };

/// How a class of region is drawn.
struct Fill {
    Pattern pattern = Pattern::solid;
    Color color{};
    double weight = 0.13; ///< Of the hatch lines, 0 to 10.
    double spacing = 1.0; ///< Between them, 0.1 to 100.
    double angle = 45.0;  ///< In degrees, anticlockwise from level.
};

/// The pens and fills of a drawing. docs/drawings.md has the file format.
struct INKPASS_DRAWING_API Style {
    Pen cut{0.5};
    Pen silhouette{0.25};
    Pen crease{0.13};
    Pen border{0.13};
    Pen hidden{0.13, {0.45F, 0.45F, 0.45F}, {1.5, 1.0}};
    Pen sheet{0.18}; ///< The scale bar, the north arrow and the lettering.

    Fill cut_fill{};
    Fill shadow{Pattern::solid, {0.0F, 0.0F, 0.0F, 0.15F}};
    Color paper{1.0F, 1.0F, 1.0F}; ///< With an alpha of 0, nothing is laid under the drawing.

    double thinning = 0.0;     ///< The share of its weight that the farthest line loses, 0 to 0.9.
    double extension = 0.0;    ///< How far lines run past their corners, 0 to 20 mm.
    double jitter = 0.0;       ///< How far they stray, as if drawn by hand, 0 to 5 mm.
    bool split_dashes = false; ///< Each dash is a line of its own, as a plotter needs.

    /// These two are for whoever sets up the View: its crease angle, and whether it should have a sun.
    double crease_angle = 28.0;
    bool sunlit = false;

    std::string description{}; ///< One line for people.

    /// A built-in style.
    static Style named(std::string_view name);
    static std::vector<std::string> builtin_names();

    /// Errors name the file, the line and column, and the nearest valid key or the range.
    static Style read(const std::filesystem::path& path);
    static Style parse(std::string_view json);
};

} // namespace inkpass::drawing
