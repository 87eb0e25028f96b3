// Each dab's colour and its place in the pile, then its offset and direction. It runs along the edges about its middle, or
// else as the hand drifts. The length of a riding dab's direction is its size.
#include "effects/paint/dab_grid.glsl"
#include "lib/flow.glsl"
#include "lib/noise.glsl"

// The hand drifts about a diagonal: slowly by `slow`, and from dab to dab by `quick`. Both are in 0..1.
vec3 drift_tensor(float slow, float quick) {
    const float drift_start = -1.0, drift_span = 2.4, drift_scatter = 0.7; // in radians
    const float drift_weight = 0.05;                                       // an edge of more strength than this overrules the drift
    float drift = drift_span * slow + drift_scatter * quick + drift_start;
    vec2 across = vec2(-sin(drift), cos(drift));
    return drift_weight * vec3(across.x * across, across.y * across.y);
}

vec2 dab_direction(vec2 middle, vec3 tensor) {
    const float least_spacing = 2.0, tap_spacing = 0.4; // in pixels, and as a share of the pitch
    const float flip_slant = 0.37;                      // directions flip at an odd angle, where few edges lie
    float spacing = max(tap_spacing * pitch, least_spacing);
    for (int i = 0; i < 9; ++i) {
        tensor += tensors_bilinear((middle + vec2(i % 3 - 1, i / 3 - 1) * spacing) / tensors_scale);
    }
    vec2 direction = flow_of(tensor).direction;
    return direction.x + flip_slant * direction.y < 0.0 ? -direction : direction;
}

uvec2 packed_dab(ivec2 middle, float pile, vec2 offset, float size, vec3 drift) {
    vec2 direction = size * dab_direction(pixel_center(middle), drift);
    return uvec2(packUnorm4x8(vec4(unpremultiply(source(middle)).rgb, pile)), packSnorm4x8(vec4(offset, direction)));
}

ivec2 pixel_at(vec2 on_grid) {
    return ivec2(floor(on_grid * pitch)) - ivec2(frame.canvas_offset);
}

uvec2 effect(ivec2 texel) {
    if (rides == 1) {
        ivec2 cell = ivec2(texel.x >> 1, texel.y);
        uvec2 both = seeds(cell);
        Seed seed = unpack_seed((texel.x & 1) == 0 ? both.x : both.y);
        return packed_dab(pixel_at(vec2(first_dab(pitch) + cell) + seed.place), seed.pile, 2.0 * seed.place - 1.0, seed.size,
                          drift_tensor(seed.drift, fract(53.0 * seed.pile + 0.001)));
    }
    ivec2 cell = first_dab(pitch) + texel;
    vec3 chance = hash3(ivec3(cell, 0));
    vec2 offset = 2.0 * chance.xy - 1.0;
    return packed_dab(pixel_at(vec2(cell) + 0.5 + dab_jitter * offset), chance.z, offset, 1.0,
                      drift_tensor(value_noise(vec2(cell) / drift_cells, 1).x, hash3(ivec3(cell, 2)).x));
}
