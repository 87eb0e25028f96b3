// Forgetful selection (Paeth, "Median Finding on a 3x3 Grid", 1990). Among more than half of all values, neither
// the least nor the greatest can be the median: drop both, take in one more, and repeat until three are left.
const int count = side * side;
const int held = count / 2 + 2;

vec4 tap(ivec2 pixel, int index) {
    return source(pixel + stride * (ivec2(index % side, index / side) - side / 2));
}

void order(inout vec4 low, inout vec4 high) {
    vec4 least = min(low, high);
    high = max(low, high);
    low = least;
}

// Moves the least of the values from `first` on to that place, and the greatest to the end, where the next tap replaces it.
void forget(inout vec4 values[held], ivec2 pixel, int first) {
    order(values[first], values[held - 1]);
    for (int i = first + 1; i < held - 1; ++i) {
        order(values[first], values[i]);
        order(values[i], values[held - 1]);
    }
    if (held + first < count) {
        values[held - 1] = tap(pixel, held + first);
    }
}

// A compiler will not unroll a loop as long as the outer one, and would then keep the values in memory, not in registers.
#define FORGET(first) if (first < held - 2) { forget(values, pixel, min(first, held - 3)); }
#define FORGET_FOUR(first) FORGET(first) FORGET(first + 1) FORGET(first + 2) FORGET(first + 3)

vec4 effect(ivec2 pixel) {
    vec4 values[held];
    for (int i = 0; i < held; ++i) {
        values[i] = tap(pixel, i);
    }
    FORGET_FOUR(0) FORGET_FOUR(4) FORGET_FOUR(8) FORGET_FOUR(12) FORGET_FOUR(16) FORGET_FOUR(20)
    return values[held - 2];
}
