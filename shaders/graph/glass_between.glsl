vec4 effect(ivec2 pixel) {
    return vec4(whole.rgb - (1.0 - pane.a) * behind.rgb, pane.a);
}
