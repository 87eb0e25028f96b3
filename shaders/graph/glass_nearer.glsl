// The glass's depth may have started as a copy of the opaque one, so only its colour tells where it is.
output_type effect(ivec2 pixel) {
    return pane != vec4(0.0) && glass_depth < opaque_depth ? glass : opaque;
}
