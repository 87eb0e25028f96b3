// An overlay from a user texture.
#insert "effects/screen/overlay.glsl"

vec4 premultiplied_texel(ivec2 texel) {
    vec4 stored = vec4(image(texel));
    stored = clamp(mix(stored, vec4(0.0), isnan(stored)), vec4(0.0), vec4(vec3(65504.0), 1.0));
    return alpha == alpha_straight ? premultiply(stored) : alpha == alpha_ignored ? vec4(stored.rgb, 1.0) : stored;
}

vec4 effect(ivec2 pixel) {
    return placed_image(pixel, vec2(image_size), image_size, fit, size * room, position);
}
