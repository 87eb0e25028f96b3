// Winnemoeller, Kyprianidis and Olsen, "XDoG: An eXtended difference-of-Gaussians compendium", 2012.
vec4 effect(ivec2 pixel) {
    float fall = exp(-2.0 * max((threshold - sharpened) / softness, 0.0));
    float ink = (1.0 - fall) / (1.0 + fall); // the hyperbolic tangent, with one exponential that cannot overflow
    return vec4(color.rgb, color.a * ink * source.a);
}
