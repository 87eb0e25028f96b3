// Drawings as files. Each has the layers cut, cut_fill, silhouette, crease, border, hidden, shadow and sheet.
#pragma once

#include <inkpass/drawing/draw.hpp>
#include <inkpass/drawing/style.hpp>

namespace inkpass::drawing {

/// What goes on the paper besides the drawing. Text is UTF-8, and stays text in every format.
struct Sheet {
    std::string title{};
    std::string credit{};
    bool scale_bar = false;            ///< With the scale in figures. A perspective gets none.
    std::optional<glm::dvec2> north{}; ///< Where the north arrow points on the paper, with y up.

    double unit = 1.0;      ///< The length of a world unit in metres.
    glm::dvec2 origin{0.0}; ///< Where the paper's lower left corner lies in an orthographic DXF, in metres.

    std::string underlay{}; ///< The bytes of a PNG to lay under the lines: 8-bit RGB, not interlaced.
    glm::dvec2 underlay_size{
        0.0}; ///< In millimetres, about the middle of the paper. At 0 it fills the paper.

    /// A TrueType file, which a PDF embeds if some letter is not in Latin-1. Without it, such a letter shows
    /// as a question mark, though it can still be searched for and copied.
    std::filesystem::path font{};
};

/// Each returns the bytes of a file, and throws if a value of the style is out of its range.
INKPASS_DRAWING_API std::string to_svg(const Drawing& drawing, const Style& style = {},
                                       const Sheet& sheet = {});
INKPASS_DRAWING_API std::string to_pdf(const Drawing& drawing, const Style& style = {},
                                       const Sheet& sheet = {});

/// In metres of the model if the drawing is orthographic, and else in millimetres of the paper.
/// It cannot hold an underlay.
INKPASS_DRAWING_API std::string to_dxf(const Drawing& drawing, const Style& style = {},
                                       const Sheet& sheet = {});

} // namespace inkpass::drawing
