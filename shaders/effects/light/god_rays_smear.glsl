// A weighted sum over a share of the way to the sun, with the total weight in alpha. The weights fall exponentially,
// so a pass over one stride of the next makes the two into one even integral.
#include "effects/light/sun_way.glsl"

const float decay = 2.0; // over the whole reach

vec4 effect(ivec2 cell) {
    vec3 way = way_to_sun(pixel_center(cell) * float(block), sun);
    float stride = reach * frame.canvas_size.y * share / float(taps);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < taps; ++i) {
        float before_sun = clamp((way.z - float(i) * stride) / float(block) + 1.0, 0.0, 1.0);
        sum += before_sun * exp(-decay * share * float(i) / float(taps)) *
               light_bilinear(pixel_center(cell) + way.xy * (float(i) * stride / float(block)));
    }
    return sum / float(taps);
}
