#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Lightens where surfaces bend away from each other, and darkens where they bend together, whatever the
/// light. It needs only depth. Silhouettes are left alone.
struct INKPASS_API Curvature {
    float radius = 2.0F;
    float ridges = 0.7F;
    Color ridge_color{1.0F, 1.0F, 1.0F};
    float valleys = 0.5F;
    Color valley_color{};

    void declare(Declaration& effect) const {
        effect.describe("curvature", "shape", "Lightens ridges and darkens valleys.");
        effect.parameter("radius", radius, {1, 16}, Unit::pixels,
                         "How far the light and the shade reach from a sharp fold.");
        effect.parameter("ridges", ridges, {0, 8}, "How strongly ridges and other convex parts show.");
        effect.parameter("ridge_color", ridge_color, "The colour of ridges.");
        effect.parameter("valleys", valleys, {0, 8}, "How strongly valleys and other concave parts show.");
        effect.parameter("valley_color", valley_color, "The colour of valleys.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
