#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// A blur whose radius differs from pixel to pixel. Sharper parts do not bleed into softer ones.
struct INKPASS_API GuidedBlur {
    enum class Guide { depth, texture };

    float radius = 8.0F;
    Guide guide = Guide::depth;
    glm::vec2 range{0.0F};
    int texture = 0;
    bool invert = false;

    void declare(Declaration& effect) const {
        effect.describe("guided_blur", "lens",
                        "Blurs each pixel by an amount that follows its depth, or one of the host's "
                        "textures.");
        effect.parameter("radius", radius, {0, 128}, Unit::pixels,
                         "The radius of the blur where the guide is 1.");
        effect.choice("guide", guide, {"depth", "texture"},
                      "What controls the blur. The picture is sharp where the guide is 0, and fully "
                      "blurred where it is 1.");
        effect.parameter("range", range, {0, 1e9F}, Unit::world,
                         "The depths at which the guide is 0 and 1. If the two are equal, the nearest and "
                         "farthest depths in view are used.");
        effect.parameter("texture", texture, {0, 3},
                         "The index of the user texture whose red channel is the guide.");
        effect.parameter("invert", invert, "Swaps the sharp and the blurred parts.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
