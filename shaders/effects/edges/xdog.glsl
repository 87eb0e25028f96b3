// Winnemoeller, Kyprianidis and Olsen, "XDoG: An eXtended difference-of-Gaussians compendium", 2012.
vec4 effect(ivec2 pixel) {
    const float saturated = 8.0; // tanh is 1 by here, and some drivers overflow far beyond
    float ink = tanh(clamp((threshold - sharpened) / softness, 0.0, saturated));
    return vec4(color.rgb, color.a * ink * source.a);
}
