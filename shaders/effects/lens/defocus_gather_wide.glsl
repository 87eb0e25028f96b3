// Where all circles are wide the result is smooth, so it is gathered at half the resolution, for a sixteenth of the
// work. Returns the colour, premultiplied by the share that it has in the result.
#insert "effects/lens/defocus_layers.glsl"

vec4 effect(ivec2 pixel) {
    // It keeps a tile away from narrow circles, which is as far as they reach.
    ivec2 own_tile = 2 * pixel / tile;
    float share = 1.0;
    for (int i = 0; i < 9; ++i) {
        share = min(share, wideness(own_tile + ivec2(i % 3, i / 3) - 1));
    }
    if (share == 0.0) {
        skip();
    }
    return share * vec4(gather(pixel, 0.5 * near(own_tile), share > 0.0).rgb, 1.0);
}
