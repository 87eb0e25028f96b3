vec4 effect(ivec2 pixel) {
    return max(glass + (1.0 - glass.a) * behind, 0.0);
}
