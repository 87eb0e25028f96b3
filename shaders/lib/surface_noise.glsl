// Noise that rides on the surfaces, and yet keeps its size on screen. It is made in world space at two sizes an octave
// apart, and fades from one to the other as the camera comes closer (Benard, Bousseau and Thollot, "Dynamic Solid
// Textures for Real-Time Coherent Stylization", 2009).

// A point in the world, in units of the finer of the two sizes, and the weights of the finer and the coarser.
struct SurfacePlace {
    vec3 fine;
    vec2 weights;
    float octave; // the finer size is 2 to this power
};

// `width` is in the point's units. The weights keep the deviation of the sum as it is.
SurfacePlace solid_place(vec3 point, float width) {
    float octave = log2(max(width, 1e-20));
    float coarse = smoothstep(0.0, 1.0, fract(octave));
    return SurfacePlace(point * exp2(-floor(octave)), normalize(vec2(1.0 - coarse, coarse)), floor(octave));
}

// `size` is in pixels.
SurfacePlace surface_place(vec2 position, float depth, float size) {
    return solid_place(world_position(position, depth), size * pixel_footprint(depth));
}

// Two smooth fields in -1..1 with features about one unit wide, from waves that run along no axis and never repeat.
vec2 solid_waves(vec3 place) {
    vec4 phase = place * mat4x3(0.31, 0.23, -0.19, -0.17, 0.37, 0.41, 0.21, -0.33, 0.29, 0.43, 0.13, 0.27);
    vec4 saw = 2.0 * fract(phase + vec4(0.1, 0.35, 0.6, 0.85)) - 1.0;
    vec4 waves = 4.0 * saw * (1.0 - abs(saw));
    return 0.5 * (waves.xz + waves.yw);
}

vec2 surface_waves(SurfacePlace place) {
    return place.weights.x * solid_waves(place.fine) + place.weights.y * solid_waves(0.5 * place.fine);
}
