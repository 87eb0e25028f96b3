// Smooths along the edge's tangent.
float effect(ivec2 pixel) {
    vec2 tangent = 2.0 * tangents(pixel >> 1).xy - 1.0;
    vec2 stride = tangent * flow * (1.0 / float(steps));
    float sum = float(steps + 1) * sharpened(pixel);
    for (int i = 1; i <= steps; ++i) {
        vec2 away = float(i) * stride;
        sum += float(steps + 1 - i) * (sharpened_bilinear(pixel_center(pixel) + away) + sharpened_bilinear(pixel_center(pixel) - away));
    }
    return sum * (1.0 / float((steps + 1) * (steps + 1)));
}
