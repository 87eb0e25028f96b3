vec4 effect(ivec2 cell) {
    vec4 sum = vec4(0.0);
    for (int y = 0; y < block; ++y) {
        for (int x = 0; x < block; ++x) {
            sum += source(cell * block + ivec2(x, y));
        }
    }
    return sum * (1.0 / float(block * block));
}
