#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Draws the picture as text. Each cell gets the one of the characters ` .:-=+*#%@` that suits its
/// brightness, or a stroke along an edge that crosses it. The cells start at the picture's bottom left.
struct INKPASS_API Ascii {
    float size = 10.0F;
    float edges = 0.3F;
    float colored = 1.0F;
    Color color{0.92F, 0.92F, 0.88F};
    Color background{0.04F, 0.04F, 0.05F};

    void declare(Declaration& effect) const {
        effect.describe("ascii", "screen", "Draws the picture in the characters of a text terminal.");
        effect.parameter("size", size, {4, 128}, Unit::pixels,
                         "The height of a character's cell. Its width is 0.6 of that.");
        effect.parameter("edges", edges, {0, 1},
                         "How readily a cell that an edge crosses gets a stroke along it. At 0, none does.");
        effect.parameter("colored", colored, {0, 1},
                         "How much each character takes the colour of its cell, in place of color.");
        effect.parameter("color", color, "The colour of the characters.");
        effect.parameter("background", background,
                         "The colour behind the characters. If it is lighter than color, the dark cells get "
                         "the heavy characters.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
