vec4 effect(ivec2 cell) {
    return vec4(0.5 + 0.5 * normal(cell * block), 0.0);
}
