output_type effect(ivec2 pixel) {
    return source_bilinear(canvas_uv(pixel_center(pixel) * output_scale) * vec2(source_size));
}
