// Four smooth fields of deviation 1 that ride on the surfaces, with features about `size` pixels wide, stored like grain.
#include "effects/paint/anchor.glsl"
#include "effects/paint/grain.glsl"

vec4 solid_grain(vec3 place, float octave) {
    const float texels_per_feature = 3.0, block_side = 48.0;
    // No wall or floor lies along the block's own axes, where it would repeat.
    const mat3 turn = mat3(0.7826, 0.5488, -0.2935, -0.4820, 0.8329, 0.2721, 0.3937, -0.0715, 0.9164);
    vec3 shift = fract(octave * vec3(0.618, 0.414, 0.732)); // or all sizes would agree at the origin
    return grain_of(textureLod(solid_grains, turn * place * (texels_per_feature / block_side) + shift, 0.0));
}

vec4 field_at(SurfacePlace place) {
    return place.weights.x * solid_grain(place.fine, place.octave) + place.weights.y * solid_grain(0.5 * place.fine, place.octave + 1.0);
}

vec4 effect(ivec2 texel) {
    ivec2 pixel = min(texel * block + block / 2, frame.size - 1);
    vec2 position = pixel_center(pixel);
    float own = depth(pixel);
    ivec2 aside = ivec2(slope_span, 0);
    vec4 around = vec4(depth(pixel + aside), depth(pixel + aside.yx), depth(pixel - aside), depth(pixel - aside.yx));
    float foreshortened = foreshortening(pixel, own, around, slope_span);
    float sky = is_background(own) ? 1.0 : sky_share(foreshortened);
    vec2 weights = normalize(vec2(1.0 - sky, sky));

    vec4 sum = vec4(0.0);
    for (int anchor = sky < 1.0 ? 0 : 1; anchor < (sky > 0.0 ? 2 : 1); ++anchor) {
        bool on_sky = anchor == 1;
        // On a slope, features grow wider by as much as they stay lower, and so keep their area.
        SurfacePlace place = anchored_place(position, on_sky ? sky_depth(position) : own, on_sky ? size : size * sqrt(foreshortened), on_sky);
        sum += (on_sky ? weights.y : weights.x) * field_at(place);
    }
    return 0.5 + sum * (0.5 / extreme_grain);
}
