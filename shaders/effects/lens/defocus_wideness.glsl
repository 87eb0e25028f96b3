// From 0 to 1: whether the circles of a tile are all so wide that they may be gathered at half the resolution.

// The radii, in texels, over which that begins. A smaller disc would lose its flat top.
const vec2 wide_radii = vec2(4.0, 4.75);

float effect(ivec2 pixel) {
    // Where the foreground may spill, only the foreground itself counts, as the coarse pass does not tell how much spills.
    float side = near > 1.0 ? -1.0 : 1.0;
    float least = largest_half;
    for (int y = 0; y < tile; ++y) {
        for (int x = 0; x < tile; ++x) {
            least = min(least, side * field(pixel * tile + ivec2(x, y)).a);
        }
    }
    return smoothstep(wide_radii.x, wide_radii.y, least);
}
