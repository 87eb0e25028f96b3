// Measures the straight stretches of a staircase, from the bits of `rows`.

// The 32 gaps along a row or a column about a place in it, which becomes bit 16. outline_rows.glsl has the layout.
uint gaps_about(int line, int place, bool is_flat) {
    ivec2 texel = ivec2(line, (place >> 5) + (is_flat ? 0 : flat_words));
    uint shift = uint(place & 31);
    return rows(texel) >> shift | rows(texel + ivec2(0, 1)) << 1u << (31u - shift);
}

// From a float's exponent, which is exact for bits that lie within 24 places.
int highest_bit(uint bits) {
    return (floatBitsToInt(float(int(bits))) >> 23) - 127;
}

// A straight stretch of gaps. Each pair is for the end ahead and the end behind.
struct Run {
    ivec2 lengths; // to the first gap past it, up to `longest_run`
    vec2 steps;    // which way the edge goes on there: -0.5, 0 or 0.5
};

Run run_through(ivec2 pixel, bool is_flat) {
    ivec2 at = is_flat ? pixel : pixel.yx;
    uint own = gaps_about(at.y, at.x, is_flat);
    uint above = gaps_about(at.y + 1, at.x, is_flat);
    uint below = gaps_about(at.y - 1, at.x, is_flat);
    if (fineness > 1) {
        // A tooth of a multisampled edge does not end its run.
        own |= own << 1u & own >> 1u & (above | below);
    }
    const uint limits = 1u << (16 + longest_run) | 1u << (16 - longest_run);
    uint holes = ~own | limits;
    uint ahead = holes & 0xFFFE0000u;
    ivec2 ends = ivec2(highest_bit(ahead & (0u - ahead)), highest_bit(holes & 0xFFFFu));
    return Run(ivec2(ends.x - 16, 16 - ends.y), 0.5 * vec2((ivec2(above) >> ends & 1) - (ivec2(below) >> ends & 1)));
}
