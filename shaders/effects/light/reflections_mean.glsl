vec2 effect(ivec2 region) {
    vec2 sum = vec2(0.0);
    for (int y = 0; y < leap; ++y) {
        for (int x = 0; x < leap; ++x) {
            sum += spread(region * leap + ivec2(x, y));
        }
    }
    return sum / float(leap * leap);
}
