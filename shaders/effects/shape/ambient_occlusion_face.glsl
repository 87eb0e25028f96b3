// The normal of the face under a cell, which a bump map or smooth shading does not tilt. Where the host gives the
// shaded normal to fall back on, the depths of the cells are fine enough to find it.
#include "effects/shape/occlusion_sample.glsl"
#insert "lib/depth_normal.glsl"

// A face is trusted up to this bend and this noise, in footprints of a pixel.
const float most_bend = 0.5;
const float most_noise = 0.2;

uint effect(ivec2 cell) {
    if (normals_are_rebuilt == 1) {
        return occlusion_pack_normal(rebuilt_normal(cell * block).xyz);
    }
    vec4 face = rebuilt_normal(cell);
    bool trusted = face.w < most_bend && depth_noise(depth(cell), 1.0) < most_noise;
    return occlusion_pack_normal(trusted ? face.xyz : shaded);
}
