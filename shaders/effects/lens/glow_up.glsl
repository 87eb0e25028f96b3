// Smooths this level and the coarser one over a texel each, so that neither's grid shows.
vec3 effect(ivec2 pixel) {
    vec2 lean = 0.25 * vec2(pixel & 1) - 0.125; // half of the way from the coarser texel's centre
    vec3 own = vec3(0.0);
    vec3 wider = vec3(0.0);
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 tent = 0.5 - 0.25 * abs(vec2(x, y));
            vec2 shifted = tent + lean * vec2(x, y);
            own += tent.x * tent.y * level(pixel + ivec2(x, y));
            wider += shifted.x * shifted.y * coarser((pixel >> 1) + ivec2(x, y));
        }
    }
    return weight * own + wider;
}
