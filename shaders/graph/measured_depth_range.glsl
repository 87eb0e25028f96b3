vec2 effect(ivec2 pixel) {
    vec2 range = extremes(ivec2(0));
    return is_background(range.x) ? vec2(1.0) : range;
}
