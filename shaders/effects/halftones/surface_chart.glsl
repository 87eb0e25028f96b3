// Coordinates that stick to a surface: its world position, seen along the axis that it faces most.
#include "lib/packed_normal.glsl"

struct Chart {
    vec2 place;
    mat2 per_pixel; // how the place changes with the position on screen
};

Chart chart_at(vec2 position, float depth, uint packed_normal) {
    const float least_facing = 0.02; // the cosine beyond which a surface counts as no steeper
    const vec3 axis_weights = vec3(1.0, 1.13, 1.06);
    vec3 normal = unpack_normal(packed_normal);
    vec3 toward_eye = view_direction(position);
    float facing = dot(normal, toward_eye);
    vec2 lean = normal.xy / (facing < 0.0 ? min(facing, -least_facing) : max(facing, least_facing));
    mat3 to_world = mat3(frame.inverse_view);
    vec3 back = to_world * toward_eye;
    mat3 world = mat3((to_world[0] - lean.x * back) * pixel_footprint(depth),
                      (to_world[1] - lean.y * back) * pixel_footprint(depth), world_position(position, depth));

    // The uneven weights keep the choice off walls and roofs at exactly 45 degrees, where noise would make it.
    vec3 faces = abs(to_world * normal) * axis_weights;
    mat3 rows = transpose(world);
    bool faces_x = faces.x > max(faces.y, faces.z);
    vec3 u = faces_x ? rows[2] : rows[0];
    vec3 v = faces_x || faces.z > faces.y ? rows[1] : rows[2];
    return Chart(vec2(u.z, v.z), mat2(u.x, v.x, u.y, v.y));
}

// The power of two at or below `size`, and how far `size` has come toward the next, from 0 to 1.
vec2 chart_octave(float size) {
    const uint exponent_bits = 0x7f800000u;
    float bounded = clamp(size, 1e-18, 1e18);
    float power = uintBitsToFloat(floatBitsToUint(bounded) & exponent_bits);
    return vec2(power, bounded / power - 1.0);
}

// 0 at the second of the tones and 1 at the first.
float chart_darkness(float tone, vec2 tones) {
    float span = tones.y - tones.x;
    return clamp((tones.y - tone) / (abs(span) > 1e-3 ? span : 1e-3), 0.0, 1.0);
}
