// From a level of twice the size, four bilinear taps make the kernel 1 3 3 1, which gives every finer texel the
// same weight in all.
output_type effect(ivec2 pixel) {
    vec2 span = output_scale / finer_scale;
    vec2 low = (pixel_center(pixel) - 0.375) * span;
    vec2 high = (pixel_center(pixel) + 0.375) * span;
    return 0.25 * (finer_bilinear(low) + finer_bilinear(vec2(high.x, low.y)) +
                   finer_bilinear(vec2(low.x, high.y)) + finer_bilinear(high));
}
