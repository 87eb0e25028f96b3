output_type effect(ivec2 pixel) {
    return source;
}
