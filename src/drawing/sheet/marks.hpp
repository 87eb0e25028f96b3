// What the three writers have in common: a drawing in a style, as plain fills, strokes and letters.
#pragma once

#include <inkpass/drawing/sheet.hpp>

#include <glm/glm.hpp>

#include <array>

namespace inkpass::drawing {

struct Strokes {
    Pen pen;
    std::vector<Polyline> lines;
};

/// One line of text in a sans-serif face.
struct Lettering {
    std::u32string text; ///< With no control characters.
    glm::dvec2 start;    ///< The left end of its baseline.
    double size;         ///< Of the em, in millimetres.
};

/// The fill is painted first, and the letters last.
struct Layer {
    std::string_view name;
    Color color; ///< Of the fill and the letters.
    Region fill;
    std::vector<Strokes> strokes;
    std::vector<Lettering> letters;
};

/// All eight, from the bottom up. On paper, a drawing that runs off the edge is cleared away behind the
/// lettering. A CAD file keeps all of it.
std::vector<Layer> make_layers(const Drawing& drawing, const Style& style, const Sheet& sheet, bool on_paper);

/// The title, the credit, the scale bar and the north arrow.
struct Legend {
    Legend(const Drawing& drawing, const Style& style, const Sheet& sheet);

    Layer layer;
    std::vector<std::array<glm::dvec2, 2>>
        panels; ///< The lower left and upper right corners of what it takes.
};

/// A PNG's header and its compressed rows.
struct Underlay {
    Underlay(const Drawing& drawing, const Sheet& sheet);

    glm::uvec2 pixels{0};
    std::vector<std::string_view> data;
    glm::dvec2 corner; ///< The lower left one.
    glm::dvec2 size;
};

/// Throws if a value is out of its range.
void check_style(const Style& style);

/// The number to so many decimals, with no zeros at its end, in any locale.
std::string decimal(double number, int decimals = 3);

/// Bytes that are not UTF-8 become U+FFFD, and control characters spaces.
std::u32string printable(std::string_view utf8);
std::string to_utf8(std::u32string_view text);

/// Red, green and blue from 0 to 255, as 0xRRGGBB.
unsigned packed_rgb(const Color& color);

} // namespace inkpass::drawing
