// Lambert's law, with the falloff that include/inkpass/materials/lights.hpp states.
#include "effects/light/light_table.glsl"

vec3 light_from(int light, vec3 point, vec3 facing) {
    vec4 place = light_texel(table, light, 1);
    vec4 color = light_texel(table, light, 2);
    vec4 attenuation = light_texel(table, light, 3);
    vec3 offset = place.w < 0.0 ? place.xyz : place.xyz - point;
    float squared = max(dot(offset, offset), 1e-30);
    float inverse_length = inversesqrt(squared);
    float outward = clamp(squared * place.w, 0.0, 1.0);
    float window = 1.0 - outward * outward;
    float share = max(dot(facing, offset) * inverse_length, 0.0) * window * window /
                  max(dot(attenuation.xyz, vec3(1.0, squared * inverse_length, squared)), 1e-4);
    if (has_spots == 1) {
        vec4 axis = light_texel(table, light, 4);
        float cosine = -dot(offset, axis.xyz) * inverse_length;
        share *= pow(max(cosine, 1e-6), color.w) * smoothstep(attenuation.w, axis.w, cosine);
    }
    return color.rgb * share;
}

vec4 effect(ivec2 pixel) {
    vec3 point = world_position(pixel_center(pixel), is_background(depth) ? 1.0 : depth);
    vec3 facing = mat3(frame.inverse_view) * normal;
    vec3 light = hemisphere_light(ground.rgb, sky.rgb, dot(facing, zenith));
    ivec2 tile = ivec2(uvec2(pixel) / uint(tile_side));
    for (int group = 0; group < groups; ++group) {
        uint words_left = filled(ivec2(tile.x * groups + group, tile.y));
        uint bits = 0u;
        int word = 0;
        while ((bits | words_left) != 0u) {
            if (bits == 0u) {
                word = group * words_in_group + take_lowest_bit(words_left);
                bits = words(word_texel(tile, ivec2(block), word));
            }
            light += light_from(word * lights_in_word + take_lowest_bit(bits), point, facing);
        }
    }
    return vec4(source.rgb * (is_background(depth) ? vec3(1.0) : min(light, largest_half)), source.a);
}
