// The edges at a pixel's bottom (x) and left (y): 0 for none, 1 if this pixel is the brighter, and 0.4 if not.

// An edge beside one this many times as strong is not seen, and would only break that one's pattern.
const float masking = 4.0;

float contrast(vec4 first, vec4 second) {
    vec4 change = abs(first - second);
    return max(max(change.r, change.g), max(change.b, change.a));
}

// Light beyond white looks white, and has no edges.
vec4 shown(ivec2 pixel) {
    return min(source(pixel), 1.0);
}

float kind(vec4 change) {
    const float brighter = 1.0, darker = 0.4;
    return luma(change.rgb) + change.a > 0.0 ? brighter : darker;
}

vec4 effect(ivec2 pixel) {
    vec4 here = shown(pixel);
    vec4 below = shown(pixel - ivec2(0, 1));
    vec4 left = shown(pixel - ivec2(1, 0));
    vec2 own = vec2(contrast(here, below), contrast(here, left));
    if (max(own.x, own.y) <= threshold) {
        skip();
    }
    vec2 after = vec2(contrast(here, shown(pixel + ivec2(0, 1))), contrast(here, shown(pixel + ivec2(1, 0))));
    vec2 before = vec2(contrast(below, shown(pixel - ivec2(0, 2))), contrast(left, shown(pixel - ivec2(2, 0))));
    vec2 least = max(max(before, max(own.yx, max(after.x, after.y))) / masking, threshold);
    return vec4(vec2(greaterThan(own, least + 1e-4)) * vec2(kind(here - below), kind(here - left)), 0.0, 0.0);
}
