// Halfway in nearness, both ends of the range are blurred alike. Nearness is its own inverse.
float effect(ivec2 pixel) {
    vec2 ends = frame.orthographic ? depths(pixel) : max(depths(pixel), 1e-20);
    return nearness(mix(nearness(ends.x), nearness(ends.y), focus_share));
}
