// Matrices are written by rows, and so multiply from the right.

// Reinhard et al., "Photographic Tone Reproduction for Digital Images", 2002, for each channel.
vec3 reinhard(vec3 light) {
    return light / (1.0 + light);
}

// Hable, "Uncharted 2: HDR Lighting", 2010.
vec3 film_response(vec3 x) {
    const float shoulder = 0.15, linear_strength = 0.5, linear_angle = 0.1;
    const float toe = 0.2, toe_numerator = 0.02, toe_denominator = 0.3;
    return (x * (shoulder * x + linear_angle * linear_strength) + toe * toe_numerator) /
               (x * (shoulder * x + linear_strength) + toe * toe_denominator) - toe_numerator / toe_denominator;
}

vec3 filmic(vec3 light) {
    const float exposure_bias = 2.0, white_point = 11.2;
    return film_response(exposure_bias * light) / film_response(vec3(white_point));
}

// Stephen Hill's fit of the ACES reference rendering and sRGB output transforms.
vec3 aces(vec3 light) {
    const mat3 to_rendering = mat3(0.59719, 0.35458, 0.04823, 0.07600, 0.90834, 0.01566, 0.02840, 0.13383, 0.83777);
    const mat3 to_display = mat3(1.60475, -0.53108, -0.07367, -0.10208, 1.10813, -0.00605, -0.00327, -0.07276, 1.07602);
    vec3 x = light * to_rendering;
    return (x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.432951) + 0.238081) * to_display;
}

// Troy Sobotka's AgX, with Benjamin Wrensch's polynomial for its sigmoid.
vec3 agx(vec3 light) {
    const mat3 inset = mat3(0.842479, 0.078434, 0.079224, 0.042328, 0.878469, 0.079166, 0.042376, 0.078434, 0.879143);
    const mat3 outset = mat3(1.196879, -0.098021, -0.099030, -0.052897, 1.151903, -0.098961, -0.052972, -0.098043, 1.151074);
    const float darkest = -12.47393, brightest = 4.026069;
    const float display_gamma = 2.2;
    vec3 x = (clamp(log2(max(light * inset, 1e-10)), darkest, brightest) - darkest) / (brightest - darkest);
    vec3 encoded = -0.00232 + x * (0.1191 + x * (0.4298 + x * (-6.868 + x * (31.96 + x * (-40.14 + x * 15.5)))));
    return pow(max(encoded * outset, 0.0), vec3(display_gamma));
}

// Khronos, "PBR Neutral Tone Mapper Specification", 2024.
vec3 neutral(vec3 light) {
    const float fresnel = 0.04, knee = 0.8 - fresnel, desaturation = 0.15;
    float darkest = min(min(light.r, min(light.g, light.b)), 2.0 * fresnel);
    vec3 color = light - (darkest - darkest * darkest / (4.0 * fresnel));
    float peak = max(max(color.r, max(color.g, color.b)), knee);
    float compressed = 1.0 - (1.0 - knee) * (1.0 - knee) / (peak + 1.0 - 2.0 * knee);
    return mix(vec3(compressed), color * compressed / peak, 1.0 / (desaturation * (peak - compressed) + 1.0));
}

vec4 effect(ivec2 pixel) {
    vec3 light = max(source.rgb, 0.0);
    vec3 mapped = curve == curve_reinhard ? reinhard(light)
                : curve == curve_filmic   ? filmic(light)
                : curve == curve_aces     ? aces(light)
                : curve == curve_agx      ? agx(light)
                                          : neutral(light);
    return vec4(clamp(mapped, 0.0, 1.0), source.a);
}
