// The depth at a pixel's centre.
#insert "graph/decode_depth.glsl"

float effect(ivec2 pixel) {
    // Beyond the border the texture repeats its edge, and so must the position.
    return decode_depth(stored[channel], pixel_center(clamp(pixel, ivec2(0), frame.size - 1)));
}
