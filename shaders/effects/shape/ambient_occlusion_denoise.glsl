// Averages one period of the search's pattern, over the samples that lie in this one's plane.
#include "effects/shape/occlusion_sample.glsl"

const float thickness = 3.0; // of that plane, in footprints of a cell
const float packing_error = 1e-4; // of a nearness that shares its word

uint effect(ivec2 cell) {
    float near = nearness(depth);
    vec3 normal = occlusion_normal(face_bits);
    vec3 eye = view_direction(pixel_center(cell * block));
    float unit = float(block) * occlusion_nearness_step(depth) * eye.z / max(dot(normal, eye), 0.05);
    float error = 2.0 * depth_error(depth) * occlusion_nearness_step(depth) / pixel_footprint(depth);
    float per_tolerance = 1.0 / (thickness * unit + error + packing_error * abs(near));
    // Nearness is linear across a plane.
    vec2 slope = -normal.xy * unit * per_tolerance;

    vec2 sum = vec2(0.0);
    for (int y = -2; y <= 2; ++y) {
        for (int x = -2; x <= 2; ++x) {
            uint bits = samples(cell + ivec2(x, y));
            float off_plane = (occlusion_nearness(bits) - near) * per_tolerance - dot(slope, vec2(x, y));
            float weight = (abs(x) == 2 ? 0.5 : 1.0) * (abs(y) == 2 ? 0.5 : 1.0) * max(1.0 - abs(off_plane), 0.0);
            sum += weight * vec2(occlusion_share(bits), 1.0);
        }
    }
    float open = clamp(1.0 - 2.0 * sum.x / max(sum.y, 1e-6), 1e-4, 1.0);
    return occlusion_pack(near, 1.0 - pow(open, strength));
}
