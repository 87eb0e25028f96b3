// One direction of a Gaussian. Its length is no constant, as the compiler would unroll a hundred taps into registers.
vec4 effect(ivec2 cell) {
    ivec2 axis = ivec2(1 - upward, upward);
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = -radius; i <= radius; ++i) {
        float weight = exp(-0.5 * float(i * i) / (sigma * sigma));
        sum += weight * survey(cell + i * axis);
        total += weight;
    }
    return sum / total;
}
