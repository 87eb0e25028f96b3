#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Outlines and tints what shows of the chosen objects. Neighbours of one colour share an outline.
struct INKPASS_API Highlight {
    std::vector<std::uint32_t> objects{};
    std::vector<Color> colors{{1.0F, 0.55F, 0.1F}};
    float width = 3.0F;
    float tint = 0.25F;

    void declare(Declaration& effect) const {
        effect.describe("highlight", "selection", "Outlines and tints a selection of objects.");
        effect.parameter("objects", objects, {0, 1'000'000}, "The ids of the selected objects.");
        effect.parameter("colors", colors, {1, 65535},
                         "The colour of each object, in the same order as the ids. A shorter list repeats.");
        effect.parameter("width", width, {0, 32}, Unit::pixels, "The width of the outline.");
        effect.parameter("tint", tint, {0, 1}, "How strongly each object is tinted with its colour.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
