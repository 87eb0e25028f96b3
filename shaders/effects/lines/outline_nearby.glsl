// Whether a line lies in a block of 4x2 pixels, or within `radius` to its left or right.
uint effect(ivec2 block) {
    ivec2 first = block * ivec2(4, 2);
    vec4 lines = vec4(0.0);
    for (int i = 0; i < 8; ++i) {
        lines += edges(first + ivec2(i & 3, i >> 2));
    }
    int beyond = 1;
    do {
        for (int y = 0; y < 2; ++y) {
            lines += edges(first + ivec2(-beyond, y)) + edges(first + ivec2(3 + beyond, y));
        }
    } while (++beyond <= radius);
    return uint(lines.x + lines.z > 0.0);
}
