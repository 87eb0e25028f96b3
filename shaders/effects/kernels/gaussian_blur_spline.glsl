// Enlarges along one axis, with a quadratic B-spline.
#include "effects/kernels/block_grid.glsl"

output_type effect(ivec2 pixel) {
    const ivec2 direction = ivec2(1 - axis, axis);
    float place = pixel_center(pixel - block_grid_origin(block))[axis] * (1.0 / float(block));
    ivec2 cell = axis == 0 ? ivec2(place, pixel.y) : ivec2(pixel.x, place);
    float past = fract(place);
    float behind = 0.5 * (1.0 - past) * (1.0 - past);
    float ahead = 0.5 * past * past;
    return behind * source(cell - direction) + (1.0 - behind - ahead) * source(cell) + ahead * source(cell + direction);
}
