// How far lines stray, from waves that ride on the surfaces: in 0..1, for the first stroke (xy) and, at half the length,
// for the second. `side` is that of a cell, in samples.
#include "lib/depth_noise.glsl"
#include "lib/surface_noise.glsl"

vec4 effect(ivec2 cell) {
    // A silhouette belongs to the nearer surface, so that one is looked for as far as the line may stray.
    ivec2 center = cell * side + side / 2;
    ivec2 aside = ivec2(farthest, 0);
    float near = max(max(nears(center + aside), nears(center - aside)), max(nears(center + aside.yx), nears(center - aside.yx)));
    near = max(near, nears(center));
    SurfacePlace place = surface_place(pixel_center(cell) * output_scale, depth_of(near), 1.4 * wobble_length);
    SurfacePlace finer = SurfacePlace(2.0 * place.fine, place.weights, place.octave - 1.0);
    const float like_value_noise = 0.8;
    return 0.5 + (is_background_nearness(near) ? vec4(0.0) : 0.5 * like_value_noise * vec4(surface_waves(place), surface_waves(finer).yx));
}
