#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A printer's screen: round dots, each of which covers as much of its cell as that cell's mean tone is dark.
struct INKPASS_API DotHalftone {
    enum class Inks { mono, cmyk };

    Inks inks = Inks::mono;
    float spacing = 6.0F;
    float angle = 45.0F;
    Color color{};
    Color paper{1.0F, 1.0F, 1.0F};

    void declare(Declaration& effect) const {
        effect.describe("dot_halftone", "halftones", "Prints the picture in dots, in one ink or four.");
        effect.choice("inks", inks, {"mono", "cmyk"},
                      "Whether to print in one ink, or in cyan, magenta, yellow and black, each on a "
                      "grid of its own.");
        effect.parameter("spacing", spacing, {2, 64}, Unit::pixels, "The distance from one dot to the next.");
        effect.parameter("angle", angle, {-180, 180}, Unit::degrees,
                         "The anticlockwise angle of the grid of black dots. Cyan, magenta and yellow lie "
                         "at -30, 30 and -45 degrees from it.");
        effect.parameter("color", color, "The colour of the black ink.");
        effect.parameter("paper", paper,
                         "The colour between the dots. An alpha below 1 lets the picture underneath show "
                         "through.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
