#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A soft shade along every edge, convex ones too. For shade only where light is kept out, see
/// `AmbientOcclusion`.
struct INKPASS_API AmbientEdges {
    float radius = 6.0F;
    float strength = 0.25F;
    Color color{};

    void declare(Declaration& effect) const {
        effect.describe("ambient_edges", "shape", "Shades softly along all edges.");
        effect.parameter("radius", radius, {1, 128}, Unit::pixels,
                         "About how far the shade reaches from an edge.");
        effect.parameter("strength", strength, {0, 4}, "How dark the shade is.");
        effect.parameter("color", color, "The colour of the shade.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
