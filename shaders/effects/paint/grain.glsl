const float extreme_grain = 4.0; // the deviations that 8 bits store to either side of mid grey

vec4 grain_of(vec4 stored) {
    return 2.0 * extreme_grain * stored - extreme_grain;
}

// Four independent smooth fields of mean 0 and deviation 1, with features about `size` wide. Each `turn`, in radians,
// lays the tile another way, so that a sum of several never repeats.
vec4 grain_at(sampler2D tile, vec2 position, float size, float turn) {
    const float texels_per_feature = 3.0;
    const float tile_side = 256.0;
    vec2 turned = mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * position;
    return grain_of(textureLod(tile, turned * (texels_per_feature / (tile_side * size)) + turn, 0.0));
}
