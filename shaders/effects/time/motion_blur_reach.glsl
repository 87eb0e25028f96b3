// The longest streak that can reach into a tile.
vec2 effect(ivec2 cell) {
    vec2 most = vec2(0.0);
    for (int y = -tiles; y <= tiles; ++y) {
        for (int x = -tiles; x <= tiles; ++x) {
            vec2 own = fastest(cell + ivec2(x, y));
            vec2 gap = (abs(vec2(x, y)) - 1.0) * output_scale;
            bool reaches = all(greaterThanEqual(abs(own), gap));
            most = reaches && dot(own, own) > dot(most, most) ? own : most;
        }
    }
    return most;
}
