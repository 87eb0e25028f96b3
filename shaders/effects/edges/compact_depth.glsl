float effect(ivec2 pixel) {
    return nearness(source);
}
