// Which way a dab runs: along the edges about its middle, or else as the hand drifts.
#include "lib/flow.glsl"

const float drift_cells = 7.0; // the size of the patches in which the hand keeps one direction

// The hand drifts about a diagonal: slowly by `slow`, and from dab to dab by `quick`. Both are in 0..1.
vec3 drift_tensor(float slow, float quick) {
    const float drift_start = -1.0, drift_span = 2.4, drift_scatter = 0.7; // in radians
    const float drift_weight = 0.05;                                       // an edge of more strength than this overrules the drift
    float drift = drift_span * slow + drift_scatter * quick + drift_start;
    vec2 across = vec2(-sin(drift), cos(drift));
    return drift_weight * vec3(across.x * across, across.y * across.y);
}

// One of the nine texels of the half-size structure tensor that a dab heeds.
ivec2 tensor_tap(ivec2 middle, int tap, float pitch) {
    const float tap_spacing = 0.2; // in those texels for each pixel of pitch
    return (middle >> 1) + (ivec2(tap % 3, tap / 3) - 1) * int(tap_spacing * pitch);
}

vec2 dab_direction(vec3 tensor) {
    const float flip_slant = 0.37; // directions flip at an odd angle, where few edges lie
    vec2 direction = flow_of(tensor).direction;
    return direction.x + flip_slant * direction.y < 0.0 ? -direction : direction;
}

uvec2 packed_dab(vec4 color, float pile, vec2 offset, vec2 direction) {
    return uvec2(packUnorm4x8(vec4(unpremultiply(color).rgb, pile)), packSnorm4x8(vec4(offset, direction)));
}
