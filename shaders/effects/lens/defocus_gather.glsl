// Gathers what the pass for wide circles has left to do.
#insert "effects/lens/defocus_layers.glsl"

vec4 effect(ivec2 pixel) {
    const float all_done = 0.999;
    vec4 own = gather(pixel, near(pixel / tile), wide.a < all_done);
    return vec4(wide.rgb + (1.0 - wide.a) * own.rgb, own.a);
}
