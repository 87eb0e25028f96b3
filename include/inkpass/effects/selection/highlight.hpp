#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Outlines and tints the chosen objects. Neighbours of one colour share an outline. A frame holds only the
/// nearest surface, so for `hidden` the host draws the selection alone, with the same camera, into a user
/// texture.
struct INKPASS_API Highlight {
    enum class Holds { depth, coverage };

    std::vector<std::uint32_t> objects{};
    std::vector<Color> colors{{1.0F, 0.55F, 0.1F}};
    float width = 3.0F;
    float tint = 0.25F;
    float hidden = 0.0F;
    int texture = 0;
    Holds holds = Holds::depth;

    void declare(Declaration& effect) const {
        effect.describe("highlight", "selection", "Outlines and tints a selection of objects.");
        effect.parameter("objects", objects, {0, 1'000'000}, "The ids of the selected objects.");
        effect.parameter("colors", colors, {1, 65535},
                         "The colour of each object, in the same order as the ids. A shorter list repeats.");
        effect.parameter("width", width, {0, 32}, Unit::pixels, "The width of the outline.");
        effect.parameter("tint", tint, {0, 1}, "How strongly each object is tinted with its colour.");
        effect.parameter("hidden", hidden, {0, 1},
                         "How strongly the parts that other objects hide are shown too, in the first colour. "
                         "Above 0, it needs texture, which the command and the viewer supply.");
        effect.parameter("texture", texture, {0, 3},
                         "Which of Frame::user_textures the host has drawn the selection into, alone.");
        effect.choice("holds", holds, {"depth", "coverage"},
                      "Whether the texture is a depth buffer, cleared to 0 or 1, or a mask whose red is at "
                      "least 0.5 on the selection.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
