// One dab for each cell: its colour and its place in the pile, then its offset and direction.
#include "effects/paint/dab.glsl"
#include "effects/paint/dab_grid.glsl"
#include "lib/noise.glsl"

uvec2 effect(ivec2 texel) {
    ivec2 cell = first_dab(pitch) + texel;
    vec3 chance = hash3(ivec3(cell, 0));
    vec2 offset = 2.0 * chance.xy - 1.0;
    ivec2 middle = ivec2(floor((vec2(cell) + 0.5 + dab_jitter * offset) * pitch)) - ivec2(frame.canvas_offset);
    vec3 tensor = drift_tensor(value_noise(vec2(cell) / drift_cells, 1).x, hash3(ivec3(cell, 2)).x);
    for (int i = 0; i < 9; ++i) {
        tensor += tensors(tensor_tap(middle, i, pitch));
    }
    return packed_dab(source(middle), chance.z, offset, dab_direction(tensor));
}
