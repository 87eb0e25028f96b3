// Finishes both blurs, and sharpens the narrow one by their difference.
#insert "effects/edges/xdog_pair.glsl"

float effect(ivec2 pixel) {
    vec2 pair = blurred_pair(pixel, ivec2(0, 1));
    return pair.x + strength * (pair.x - pair.y);
}
