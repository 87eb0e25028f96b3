// The narrow and the wide Gaussian along one axis, from the same taps.

// Between the two passes, 16 bits hold the narrow blur, in steps into which the first pass's `per_total` scales it and
// out of which the second's does. The other 16 hold how far the wide one differs, so that rounding leaves no difference
// where there was none.
uint pack_pair(vec2 pair) {
    ivec2 steps = ivec2(roundEven(vec2(pair.x, pair.y - pair.x)));
    return uint(steps.x << 16 | steps.y & 0xFFFF);
}

// A tap of the tone itself, and one of the first pass's result.
vec2 pair_of(float tone) {
    return vec2(tone);
}

vec2 pair_of(uint bits) {
    ivec2 steps = ivec2(bits, bits << 16u) >> 16;
    return vec2(steps.x, steps.x + steps.y);
}

// Tap i weighs decay^(i*i), which two products carry from one tap to the next.
vec2 blurred_pair(ivec2 pixel, ivec2 axis) {
    vec2 sum = pair_of(source(pixel));
    vec2 weight = vec2(1.0);
    vec2 ratio = decay;
    for (int i = 1; i <= last_tap; ++i) {
        weight *= ratio * vec2(i <= last_narrow_tap, 1.0);
        ratio *= decay * decay;
        sum += weight * (pair_of(source(pixel - i * axis)) + pair_of(source(pixel + i * axis)));
    }
    return sum * per_total;
}
