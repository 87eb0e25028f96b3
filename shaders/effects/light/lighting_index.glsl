// Which of a group of 32 words hold any light, so that a pixel never reads an empty one.
#include "effects/light/light_table.glsl"

uint effect(ivec2 texel) {
    ivec2 size = ivec2(block);
    ivec2 tile = ivec2(texel.x / groups, texel.y);
    int first = (texel.x - tile.x * groups) * words_in_group;
    uint bits = 0u;
    for (int bit = 0; bit < min(size.x * size.y - first, words_in_group); ++bit) {
        bits |= words(word_texel(tile, size, first + bit)) != 0u ? 1u << uint(bit) : 0u;
    }
    return bits;
}
