// How crowded an upright line (xy) and a flat one (zw) are here, by all lines and by silhouettes. A line with open paper
// on one side bounds the crowd and stays, so the emptier side counts.
#include "effects/lines/outline_style.glsl"

// The share of the ink right around a line that counts in any case, for crowds too narrow to have two full sides.
const float own_share = 0.7;

vec2 strip(ivec2 center, ivec2 along) {
    return ink(center - along) + ink(center) + ink(center + along);
}

vec2 emptier_side(ivec2 block, ivec2 across) {
    return min(strip(block + across, across.yx) + strip(block + 2 * across, across.yx),
               strip(block - across, across.yx) + strip(block - 2 * across, across.yx)) * (1.0 / 6.0);
}

vec4 effect(ivec2 block) {
    const ivec2 right = ivec2(1, 0);
    vec2 around = own_share / 9.0 * (strip(block - right, right.yx) + strip(block, right.yx) + strip(block + right, right.yx));
    return encode_cover(vec4(max(emptier_side(block, right), around), max(emptier_side(block, right.yx), around)), widest);
}
