// Nearness is its own inverse. Where no sample has hit anything, everything counts.
vec2 effect(ivec2 pixel) {
    vec4 sums = vec4(0.0);
    for (int i = 0; i < side * side; ++i) {
        sums += ranked(ivec2(i % side, i / side));
    }
    return sums.y > 0.0 ? vec2(nearness(sums.x / sums.y), nearness(sums.z / sums.w)) : vec2(-background_depth, background_depth);
}
