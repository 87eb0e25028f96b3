// How much of an edge lies at this pixel: 1 for a right angle or a silhouette.
#include "lib/depth_noise.glsl"

// Where a step starts to count and where it counts in full, in footprints of a pixel; and the same for a fold, as a
// chord. The gentle turning of a curved surface is no edge.
const vec2 step_ramp = vec2(3.0, 9.0);
const vec2 fold_ramp = vec2(0.1, 1.2);

vec4 depths_along(ivec2 pixel, ivec2 axis) {
    return vec4(depth(pixel - axis), depth(pixel), depth(pixel + axis), depth(pixel + 2 * axis));
}

float edge_along(ivec2 pixel, ivec2 axis, vec4 depths, vec3 slopes, float noise, float most_turn) {
    // Only the nearer side of a step bends this way, so it counts once.
    float jump = slopes.x - slopes.y - 4.0 * noise;
    bool has_room = all(greaterThanEqual(pixel - axis, ivec2(0))) && all(lessThan(pixel + axis, frame.size));
    float rise = has_room ? smoothstep(step_ramp.x, step_ramp.y, jump) : 0.0;

    float turn = min(distance(normal(pixel), normal(pixel + axis)), most_turn);
    turn -= normals_are_rebuilt == 1 ? 2.0 * rebuilt_normal_error(noise) : 0.0;
    return max(rise, is_background(depths.z) ? 0.0 : smoothstep(fold_ramp.x, fold_ramp.y, turn));
}

float effect(ivec2 pixel) {
    vec4 across = depths_along(pixel, ivec2(1, 0));
    vec4 up = depths_along(pixel, ivec2(0, 1));
    float center = across.y;
    vec3 slopes_x = slopes_of(across, center) / pixel_footprint(center);
    vec3 slopes_y = slopes_of(up, center) / pixel_footprint(center);
    float noise = depth_noise(center, 1.0);
    float most_turn = credible_fold(within_border(slopes_x, pixel.x, frame.size.x), within_border(slopes_y, pixel.y, frame.size.y), noise);
    vec2 edges = vec2(edge_along(pixel, ivec2(1, 0), across, slopes_x, noise, most_turn),
                      edge_along(pixel, ivec2(0, 1), up, slopes_y, noise, most_turn));
    return is_background(center) ? 0.0 : length(edges);
}
