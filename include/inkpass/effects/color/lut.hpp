#pragma once

#include <inkpass/cube_lut.hpp>
#include <inkpass/effect.hpp>

namespace inkpass {

/// A colour grade from a look-up table, with tetrahedral interpolation. The layer's opacity is its strength.
struct INKPASS_API Lut {
    enum class Values { display, linear };

    File<CubeLut> file{};
    Values values = Values::display;

    void declare(Declaration& effect) const {
        effect.describe("lut", "color", "Grades the picture with a .cube file.");
        effect.parameter("file", file,
                         "The .cube file, which holds a 1D table, a 3D table or both. Without a file, "
                         "nothing changes.");
        effect.choice("values", values, {"display", "linear"},
                      "Whether the table was made for sRGB-encoded values (display) or for linear light.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
