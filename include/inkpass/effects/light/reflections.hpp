#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Mirrors what is in the picture, by following each reflected ray through the depth buffer. What is hidden
/// or outside the picture cannot be mirrored. Put it after lighting and before tone mapping.
struct INKPASS_API Reflections {
    enum class Surfaces { floors, all };
    enum class Up { y, z };

    float reflectance = 0.3F;
    float roughness = 0.15F;
    Surfaces surfaces = Surfaces::floors;
    Up up = Up::y;
    float reach = 0.5F;
    float thickness = 0.0F;
    Color sky{0.72F, 0.82F, 0.94F, 0.0F};
    float puddles = 0.0F;
    int roughness_texture = -1;

    void declare(Declaration& effect) const {
        effect.describe("reflections", "light", "Mirrors the scene in floors, or in every surface.");
        effect.parameter("reflectance", reflectance, {0, 1},
                         "The share of the light that a surface mirrors when it is seen head-on: 0.04 for "
                         "glass, and 1 for a mirror. At grazing angles it mirrors more.");
        effect.parameter("roughness", roughness, {0, 1},
                         "How quickly a mirror image blurs with the distance from its object. From 0.2, "
                         "only one pixel in four casts a ray, which is faster.");
        effect.choice("surfaces", surfaces, {"floors", "all"},
                      "Whether only the surfaces that face up mirror, or all. A mask can narrow either.");
        effect.choice("up", up, {"y", "z"}, "The axis of the world that points up.");
        effect.parameter("reach", reach, {0.02F, 2},
                         "How far a ray is followed, as a share of the picture's height.");
        effect.parameter("thickness", thickness, {0, 1e6F}, Unit::world,
                         "How far behind its visible side an object still stops a ray. More fills gaps in "
                         "the mirror image, and smears its edges.");
        effect.parameter("sky", sky,
                         "What a ray that meets nothing mirrors. With an alpha of 0, the surface stays as "
                         "it is there.");
        effect.parameter("puddles", puddles, {0, 1e6F}, Unit::world,
                         "The size of the puddles, between which a surface mirrors less. At 0, it mirrors "
                         "evenly.");
        effect.parameter("roughness_texture", roughness_texture, {-1, 3},
                         "The index of a user texture whose red channel is each pixel's roughness, or -1 for "
                         "none. The parameter roughness then still chooses how many pixels cast rays.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
