// Four depths from a lattice on which no two points share a row or a column, so that no edge crosses many at once.
float sample_depth(int index) {
    const float golden_ratio = 0.618034;
    vec2 place = vec2(fract(float(index) * golden_ratio), (float(index) + 0.5) / float(4 * side * side));
    return depth(ivec2(place * vec2(frame.size)));
}

vec4 effect(ivec2 pixel) {
    int first = 4 * (pixel.y * side + pixel.x);
    return vec4(sample_depth(first), sample_depth(first + 1), sample_depth(first + 2), sample_depth(first + 3));
}
