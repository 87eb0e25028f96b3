// What a ray brings back, premultiplied by how far it is trusted. It interpolates by hand, because a sampler would
// spread a bad pixel of the frame before that is mended.
vec4 effect(ivec2 cell) {
    vec2 place = vec2(cell * block) + hit.xy;
    ivec2 low = ivec2(floor(place));
    vec2 share = place - vec2(low);
    vec4 met = vec4(0.0);
    for (int i = 0; i < 4; ++i) {
        ivec2 corner = ivec2(i & 1, i >> 1);
        vec2 weight = abs(1.0 - vec2(corner) - share);
        met += hit.z * weight.x * weight.y * source(low + corner);
    }
    return met + (1.0 - met.a) * premultiply(sky);
}
