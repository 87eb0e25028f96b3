// The nearest and the farthest depth over this pixel's share of a finer image of them.
vec2 effect(ivec2 pixel) {
    ivec2 share = (extremes_size + output_size - 1) / output_size;
    vec2 found = vec2(background_depth, -background_depth);
    for (int y = 0; y < share.y; ++y) {
        for (int x = 0; x < share.x; ++x) {
            vec2 part = extremes(pixel * share + ivec2(x, y));
            found = vec2(min(found.x, part.x), max(found.y, part.y));
        }
    }
    return found;
}
