// The share of a block that its lines would cover if none overlapped: all of them, and the silhouettes alone.
#include "effects/lines/outline_style.glsl"

vec2 ink_of(vec2 line) {
    int bits = line_bits(line);
    float amount = raw_line_opacity(bits) * line.y;
    return vec2(amount, line_kind(bits) == line_silhouette ? amount : 0.0);
}

vec2 effect(ivec2 block) {
    vec2 upright = vec2(0.0);
    vec2 level = vec2(0.0);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            vec4 lines = edges(block * side + ivec2(x, y));
            upright += ink_of(lines.xy);
            level += ink_of(lines.zw);
        }
    }
    // A slanted line is the hypotenuse of its stairs.
    return sqrt(upright * upright + level * level) * (widest / float(side * side));
}
