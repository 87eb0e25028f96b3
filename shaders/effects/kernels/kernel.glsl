vec4 effect(ivec2 pixel) {
    const float opaque_alpha = 0.999; // 1, but for rounding
    float alpha = dot(alpha_shares, vec2(source.a, sum.a));
    vec3 result = sum.rgb * scale + bias * alpha;
    // Light beyond a clear pixel's alpha would glow.
    vec3 highest = vec3(alpha < opaque_alpha ? alpha : largest_half);
    return vec4(keeps_negatives == 1 ? result : clamp(result, vec3(0.0), highest), alpha);
}
