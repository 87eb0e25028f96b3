// The least and the greatest nearness in a region and half a region around it. That holds every cell of a leap whose
// middle lies in the region.
vec2 effect(ivec2 region) {
    vec2 extent = vec2(1e30, -1e30);
    for (int y = -leap / 2; y < leap + leap / 2; ++y) {
        for (int x = -leap / 2; x < leap + leap / 2; ++x) {
            float near = nears(region * leap + ivec2(x, y));
            extent = vec2(min(extent.x, near), max(extent.y, near));
        }
    }
    return extent;
}
