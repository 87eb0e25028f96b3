vec4 effect(ivec2 pixel) {
    return mix(source, next, 1.0 / float(count));
}
