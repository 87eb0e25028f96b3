vec2 effect(ivec2 cell) {
    vec2 most = vec2(0.0);
    for (int y = 0; y < tile; ++y) {
        for (int x = 0; x < tile; ++x) {
            vec2 own = streak(cell * tile + ivec2(x, y));
            most = dot(own, own) > dot(most, most) ? own : most;
        }
    }
    return most;
}
