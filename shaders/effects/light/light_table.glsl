// How the passes of `lighting` find a light in its table, and the bits that tell which lights reach a tile.

const int lights_in_word = 32;
const int words_in_group = 32;

// A light's texels:
// 0: the centre and radius of a sphere around all that it reaches; the radius is negative if that is everything
// 1: its position and 1 / range^2; or for a directional light, the direction to it and -1
// 2: its linear colour times its intensity, and the spot's exponent
// 3: its attenuation, and the cosine at which the spot ends
// 4: the spot's direction, and the cosine at which its rim starts to fade
vec4 light_texel(sampler2D lights, int light, int texel) {
    return texelFetch(lights, ivec2((light & 255) * 5 + texel, light >> 8), 0);
}

// Each tile has a block of texels, at most eight wide, with a word in each.
ivec2 word_texel(ivec2 tile, ivec2 size, int word) {
    return tile * size + ivec2(word & 7, word >> 3);
}

// Clears the lowest bit that is set, and returns its place. The exponent of a float stands in for findLSB.
int take_lowest_bit(inout uint bits) {
    uint rest = bits & (bits - 1u);
    int place = (floatBitsToInt(float(bits ^ rest)) >> 23) - 127;
    bits = rest;
    return max(place, 0);
}

// `rise` is the normal's part toward the zenith.
vec3 hemisphere_light(vec3 below, vec3 above, float rise) {
    return mix(below, above, 0.5 + 0.5 * rise);
}
