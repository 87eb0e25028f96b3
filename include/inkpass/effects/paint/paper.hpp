#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Lays the picture on a sheet, whose colour and lit relief multiply it.
struct INKPASS_API Paper {
    enum class Surface { paper, canvas };

    Surface surface = Surface::paper;
    Color color{0.99F, 0.975F, 0.94F};
    float size = 2.5F;
    float relief = 0.3F;
    float tooth = 0.1F;

    void declare(Declaration& effect) const {
        effect.describe("paper", "paint", "Gives the picture the tint and texture of paper or canvas.");
        effect.choice("surface", surface, {"paper", "canvas"},
                      "The kind of sheet: paper has pressed fibres, and canvas has woven threads.");
        effect.parameter("color", color, "The colour of the sheet.");
        effect.parameter("size", size, {1, 32}, Unit::pixels, "The size of the sheet's bumps or threads.");
        effect.parameter("relief", relief, {0, 1}, "How much light and shade the bumps or threads cast.");
        effect.parameter("tooth", tooth, {0, 1},
                         "How much the sheet's hollows stay bare under dark marks, as they do under a "
                         "pencil.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
