// The normal that is shaded, and that of the face under it, which a bump map or smooth shading does not tilt.
#include "effects/shape/occlusion_sample.glsl"
#insert "lib/depth_normal.glsl"

// A face is trusted up to this bend and this noise, in footprints of a pixel.
const float most_bend = 0.5;
const float most_noise = 0.2;

uvec2 effect(ivec2 cell) {
    vec4 face = rebuilt_normal(cell * block);
    vec3 shaded = normals_are_rebuilt == 1 ? face.xyz : normal(cell * block);
    bool trusted = face.w < most_bend && depth_noise(depth(cell * block), 1.0) < most_noise;
    return uvec2(occlusion_pack_normal(shaded), occlusion_pack_normal(trusted ? face.xyz : shaded));
}
