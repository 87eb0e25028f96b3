// The first half of both blurs.
#insert "effects/edges/xdog_pair.glsl"

uint effect(ivec2 pixel) {
    return pack_pair(blurred_pair(pixel, ivec2(1, 0)));
}
