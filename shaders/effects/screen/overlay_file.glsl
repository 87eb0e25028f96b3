// An overlay from one level of a file's pyramid.
#insert "effects/screen/overlay.glsl"

vec4 premultiplied_texel(ivec2 texel) {
    return texelFetch(level, texel, 0);
}

vec4 effect(ivec2 pixel) {
    return placed_image(pixel, original_size, textureSize(level, 0), fit, size * room, position);
}
