vec4 effect(ivec2 pixel) {
    const float brightest = 1024.0; // far beyond white, and small enough that the steepest curve stays finite
    vec3 lifted = clamp(source.rgb + lift * (1.0 - source.rgb), 0.0, brightest);
    return vec4(min(gain * (is_curved == 1 ? pow(lifted, exponent) : lifted), brightest), source.a);
}
