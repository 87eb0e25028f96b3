vec4 effect(ivec2 pixel) {
    return vec4(source.rgb * exp2(stops(ivec2(0))), source.a);
}
