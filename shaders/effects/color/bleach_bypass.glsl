vec4 effect(ivec2 pixel) {
    const float greying = 0.5;
    const float shadows = 0.4, highlights = 0.6;
    vec3 color = clamp(source.rgb, 0.0, 1.0);
    float silver = luma(color);
    // The silver image multiplies the shadows and screens the highlights, and greys them as it does.
    vec3 dye = mix(color, vec3(silver), greying);
    vec3 bleached = mix(2.0 * silver * dye, 1.0 - 2.0 * (1.0 - silver) * (1.0 - dye), smoothstep(shadows, highlights, silver));
    return vec4(mix(color, clamp(bleached, 0.0, 1.0), amount), source.a);
}
