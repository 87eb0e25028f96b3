#include "effects/light/light_table.glsl"

vec4 effect(ivec2 pixel) {
    vec3 light = hemisphere_light(ground.rgb, sky.rgb, dot(mat3(frame.inverse_view) * normal, zenith));
    return vec4(source.rgb * (is_background(depth) ? vec3(1.0) : light), source.a);
}
