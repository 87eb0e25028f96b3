// The mean of a block or, if the span is two blocks, a tent over it.
#include "effects/kernels/block_grid.glsl"

output_type effect(ivec2 cell) {
    ivec2 corner = block_grid_origin(block) + cell * block - (span - block) / 2;
    output_type sum = output_type(0.0);
    for (int y = 0; y < span; ++y) {
        for (int x = 0; x < span; ++x) {
            vec2 weight = span == block ? vec2(1.0) : 1.0 - abs((vec2(x, y) + 0.5) / float(block) - 1.0);
            sum += weight.x * weight.y * source(corner + ivec2(x, y));
        }
    }
    return sum * (1.0 / float(block * block));
}
