// The narrow and the wide Gaussian along one axis, from the same taps.

// Between the two passes, a pair has 16 bits for each tone. The ink of `shape` may take a tone a little below 0.
const float pair_steps = 16384.0;

uint pack_pair(vec2 pair) {
    ivec2 steps = ivec2(roundEven(clamp(pair, -1.99, 1.99) * pair_steps));
    return uint(steps.x << 16 | steps.y & 0xFFFF);
}

// A tap of the tone itself, and one of the first pass's result, both in steps.
vec2 pair_of(float tone) {
    return vec2(tone * pair_steps);
}

vec2 pair_of(uint bits) {
    return vec2(ivec2(bits, bits << 16u) >> 16);
}

// Tap i weighs decay^(i*i), which two products carry from one tap to the next.
vec2 blurred_pair(ivec2 pixel, ivec2 axis) {
    vec2 sum = pair_of(source(pixel));
    vec2 total = vec2(1.0);
    vec2 weight = vec2(1.0);
    vec2 ratio = decay;
    for (int i = 1; i <= last_tap; ++i) {
        weight *= ratio * vec2(i <= last_narrow_tap, 1.0);
        ratio *= decay * decay;
        sum += weight * (pair_of(source(pixel - i * axis)) + pair_of(source(pixel + i * axis)));
        total += 2.0 * weight;
    }
    return sum / (total * pair_steps);
}
