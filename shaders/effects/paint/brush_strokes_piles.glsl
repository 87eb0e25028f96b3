// Of the dabs in the nine cells about a block of pixels, the four that show most in it. Each has a byte, which holds the
// lowest four bits of its texel's x and y.
#insert "effects/paint/dab_pose.glsl"

uint effect(ivec2 texel) {
    const float nudge = 0.003;       // off a cell's border, where two tiles might round differently
    const float ragged_margin = 0.2; // of `inside_dab`, by which a dab's border may stray
    vec2 place = place_on_grid(pixel_center(texel) * float(block));
    ivec2 first = (ivec2(floor(place + nudge)) - 1) * ivec2(slots, 1);
    float reach = 0.6 * float(block - 1) / pitch; // about as far as its pixels lie from its middle

    ivec4 best = ivec4(0);
    for (int y = 0; y < 3; ++y) {
        for (int x = 0; x < 3 * slots; ++x) {
            ivec2 at = first + ivec2(x, y);
            Dab dab = dab_in(at);
            vec2 local = abs(on_dab(dab, place));
            float at_best = inside_dab(max(local - reach * per_cell(dab), 0.0));
            float cover = clamp(at_best, 0.0, 0.5) + clamp(inside_dab(local), 0.0, 0.5);
            float shows = at_best > -ragged_margin ? 1.0 + dab.pile + cover : 0.0;
            // Ties go by the order of the search, which is the same in any tile.
            int entry = int(shows * 64.0) << 16 | (8 * y + x) << 8 | (at.x & 15) << 4 | at.y & 15;
            best = max(best, min(ivec4(entry, best.xyz), entry));
        }
    }
    best = (best & 255) << ivec4(0, 8, 16, 24);
    return uint(best.x | best.y | best.z | best.w);
}
