// The nearest and the farthest depth of a tile's surfaces. With no surface, the first is the greater.
vec2 effect(ivec2 tile) {
    vec2 extent = vec2(background_depth, -background_depth);
    for (int y = 0; y < tile_side; ++y) {
        for (int x = 0; x < tile_side; ++x) {
            float here = depth(tile * tile_side + ivec2(x, y));
            extent = vec2(min(extent.x, here), is_background(here) ? extent.y : max(extent.y, here));
        }
    }
    return extent;
}
