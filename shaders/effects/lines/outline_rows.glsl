// Packs whether there are lines, 32 gaps to a word, so that a run along a row or a column is found with no search.
// A texel's x is the row or column, and its y the word: first `flat_words` of the rows, and then those of the columns.
// The first word starts 16 gaps before the picture.
uint effect(ivec2 texel) {
    bool is_flat = texel.y < flat_words;
    bool is_unused = texel.x > (is_flat ? edges_size.y : edges_size.x);
    if (is_unused) {
        skip();
    }
    ivec2 along = is_flat ? ivec2(1, 0) : ivec2(0, 1);
    ivec2 first = is_flat ? ivec2(32 * texel.y - 16, texel.x) : ivec2(texel.x, 32 * (texel.y - flat_words) - 16);
    uint word = 0u;
    for (int i = 0; i < 32; ++i) {
        vec4 lines = edges(first + i * along);
        word |= (is_flat ? lines.z : lines.x) > 0.0 ? 1u << i : 0u;
    }
    return is_unused ? 0u : word;
}
