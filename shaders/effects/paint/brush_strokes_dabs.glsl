// One dab for each cell: its colour and its place in the pile, then its offset and direction.
#include "effects/paint/dab_grid.glsl"
#include "lib/flow.glsl"
#include "lib/noise.glsl"

uvec2 effect(ivec2 texel) {
    const float drift_start = -1.0, drift_span = 2.4, drift_scatter = 0.7; // in radians
    const float drift_cells = 7.0;
    const float drift_weight = 0.05;                                       // an edge of more strength than this overrules the drift
    const float tap_spacing = 0.2;                                         // in half-size texels for each pixel of pitch
    const float flip_slant = 0.37;                                         // directions flip at an odd angle, where few edges lie
    ivec2 cell = first_dab(pitch) + texel;
    vec3 chance = hash3(ivec3(cell, 0));
    vec2 offset = 2.0 * chance.xy - 1.0;
    ivec2 middle = ivec2(floor((vec2(cell) + 0.5 + dab_jitter * offset) * pitch)) - ivec2(frame.canvas_offset);

    // Where the picture has no direction, the hand drifts slowly about a diagonal.
    float drift = drift_span * value_noise(vec2(cell) / drift_cells, 1).x + drift_scatter * hash3(ivec3(cell, 2)).x + drift_start;
    vec2 across = vec2(-sin(drift), cos(drift));
    vec3 tensor = drift_weight * vec3(across.x * across, across.y * across.y);
    for (int i = 0; i < 9; ++i) {
        tensor += tensors((middle >> 1) + (ivec2(i % 3, i / 3) - 1) * int(tap_spacing * pitch));
    }
    vec2 direction = flow_of(tensor).direction;
    direction *= direction.x + flip_slant * direction.y < 0.0 ? -1.0 : 1.0;
    return uvec2(packUnorm4x8(vec4(unpremultiply(source(middle)).rgb, chance.z)), packSnorm4x8(vec4(offset, direction)));
}
