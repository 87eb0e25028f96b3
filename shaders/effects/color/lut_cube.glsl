// Through the sampler, which takes llvmpipe half the time of texelFetch.
vec3 entry(vec3 corner) {
    return textureLod(entries, (corner + 0.5) * (1.0 / (last + 1.0)), 0.0).rgb;
}

// Tetrahedral interpolation walks from a cell's darkest corner to its brightest, along the axis of the largest
// fraction first. Greys then depend on the cube's diagonal alone.
vec4 effect(ivec2 pixel) {
    vec3 place = clamp((source.rgb - low) * density, 0.0, last);
    vec3 corner = floor(min(place, last - 1.0));
    vec3 fraction = place - corner;
    float largest = max(fraction.r, max(fraction.g, fraction.b));
    float smallest = min(fraction.r, min(fraction.g, fraction.b));
    float middle = fraction.r + fraction.g + fraction.b - largest - smallest;
    // Where two fractions tie, the corner between them has no weight.
    vec3 second = corner + vec3(equal(fraction, vec3(largest)));
    vec3 third = corner + vec3(notEqual(fraction, vec3(smallest)));
    vec3 color = (1.0 - largest) * entry(corner) +
                 (largest - middle) * entry(second) +
                 (middle - smallest) * entry(third) +
                 smallest * entry(corner + 1.0);
    return vec4(color, source.a);
}
