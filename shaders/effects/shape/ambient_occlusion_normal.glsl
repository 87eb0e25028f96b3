vec3 effect(ivec2 cell) {
    return normal(cell * block);
}
