uint effect(ivec2 pixel) {
    // An integer texture arrives as a uint and a float one as a vec4.
    uint id = is_bits == 1 ? floatBitsToUint(vec4(stored)[channel]) : uvec4(stored)[channel];
    return is_background(depth) ? 0u : id;
}
