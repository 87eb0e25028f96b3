// Lays the mirror image over the surface, by Schlick's approximation of Fresnel's equations.
#include "effects/light/mirror.glsl"
#include "lib/noise.glsl"

const float damp_share = 0.35; // of a puddle's reflection, between the puddles

// Interpolates between the cells that lie in this pixel's plane, so that no mirror image crosses a silhouette.
vec4 light_at(ivec2 pixel, float along, vec3 facing) {
    if (block == 1) {
        return light(pixel);
    }
    Steps steps = steps_at(pixel_center(pixel), along);
    vec2 slopes = nearness_slopes(steps, facing);
    float per_tolerance = 1.0 / (nearness_per_pixel(along) + 2.0 * depth_error(along) * steps.nearness_rate);
    vec2 share = 0.5 * vec2(pixel & 1);
    vec4 sum = vec4(0.0);
    float total = 1e-4;
    for (int i = 0; i < 4; ++i) {
        ivec2 corner = ivec2(i & 1, i >> 1);
        ivec2 cell = (pixel >> 1) + corner;
        float off_plane = nears(cell) - nearness(along) - dot(slopes, vec2(2 * cell - pixel));
        float apart = min(abs(off_plane) * per_tolerance, 1e6);
        vec2 near = abs(1.0 - vec2(corner) - share) + 0.01;
        float weight = near.x * near.y / (1.0 + apart * apart * apart);
        sum += weight * light(cell);
        total += weight;
    }
    return sum / total;
}

float wetness(vec2 position, float along) {
    vec2 place = upright(world_position(position, along), up == up_z).xz / max(puddles, 1e-6);
    float level = 0.7 * value_noise(place, 0).x + 0.3 * value_noise(mat2(2.3, 1.4, -1.4, 2.3) * place, 1).x;
    // Their shores widen with distance, until puddles too small to see become an even sheen.
    float shore = 0.08 + 4.0 * pixel_footprint(along) / max(puddles, 1e-6);
    return mix(damp_share, 1.0, smoothstep(-shore, shore, level - 0.48));
}

vec4 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel);
    float along = finite_depth(depth(pixel));
    vec3 facing = normal(pixel);
    float grazing = 1.0 - clamp(dot(facing, view_direction(position)), 0.0, 1.0);
    // As is usual, a reflectance below that of any real material turns the grazing reflection off too.
    float most = min(50.0 * reflectance, max(1.0 - roughness, reflectance));
    float share = mix(reflectance, most, grazing * grazing * grazing * grazing * grazing);
    share *= surfaces == surfaces_all ? 1.0 : floor_share(facing, up == up_z);
    share *= has_puddles == 1 ? wetness(position, along) : 1.0;
    vec4 mirrored = is_background(depth(pixel)) ? vec4(0.0) : share * light_at(pixel, along, facing);
    vec4 color = source(pixel);
    return vec4(color.rgb * (1.0 - mirrored.a) + color.a * mirrored.rgb, color.a);
}
