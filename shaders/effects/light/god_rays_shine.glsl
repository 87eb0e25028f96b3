// The mean light that a block sends into the haze.
#include "effects/light/sun_way.glsl"
#include "lib/noise.glsl"

const float parallel_share = 0.5; // an orthographic picture has no place that is nearer to the sun than another

const float beam_light = 1.5;     // in linear light
const float beams_in_radian = 6.0;

// How open the clouds are, from 0 to 1. It is the same all along a line to the sun.
float gap_in_clouds(vec2 position, vec2 way, bool parallel) {
    float across = dot(canvas_position(position), vec2(way.y, -way.x)) / frame.canvas_size.y;
    vec2 place = beams_in_radian * (parallel ? vec2(2.0 * across, 0.5) : way);
    return smoothstep(0.4, 0.8, 0.65 * value_noise(place, 0).x + 0.35 * value_noise(2.7 * place, 1).x);
}

vec4 effect(ivec2 cell) {
    vec4 sum = vec4(0.0);
    for (int y = 0; y < block; ++y) {
        for (int x = 0; x < block; ++x) {
            ivec2 pixel = cell * block + ivec2(x, y);
            vec4 light = source(pixel);
            float bright = smoothstep(0.5, 1.5, luma(light.rgb) / max(threshold, 1e-6));
            sum += vec4(light.rgb * (is_background(depth(pixel)) ? 1.0 : bright), light.a);
        }
    }
    sum /= float(block * block);

    vec2 center = pixel_center(cell) * float(block);
    vec3 way = way_to_sun(center, sun);
    bool parallel = sun.w == 0.0 && frame.orthographic;
    float away = way.z / (0.5 * reach * frame.canvas_size.y);
    float halo = parallel ? parallel_share : 1.0 / (1.0 + away * away);
    vec3 beam = gap_in_clouds(center, way.xy, parallel) * max(sum.rgb, beam_light * sum.a);
    return vec4(halo * mix(sum.rgb, beam, clouds), 1.0);
}
