// How much of an edge lies at this pixel: 1 for a right angle or a silhouette.
#include "lib/depth_noise.glsl"
#include "lib/packed_normal.glsl"

// Where a step starts to count and where it counts in full, in footprints of a pixel; and the same for a fold, as a
// chord. The gentle turning of a curved surface is no edge.
const vec2 step_ramp = vec2(3.0, 9.0);
const vec2 fold_ramp = vec2(0.1, 1.2);

vec4 nears_along(ivec2 pixel, ivec2 axis) {
    return vec4(nears(pixel - axis), nears(pixel), nears(pixel + axis), nears(pixel + 2 * axis));
}

float edge_along(ivec2 pixel, ivec2 axis, vec4 near, vec3 slopes, float noise, float most_turn) {
    // Only the nearer side of a step bends this way, so it counts once.
    float jump = slopes.x - slopes.y - 4.0 * noise;
    bool has_room = pixel[axis.y] > 0 && pixel[axis.y] + 1 < output_size[axis.y];
    float rise = has_room ? smoothstep(step_ramp.x, step_ramp.y, jump) : 0.0;

    float turn = min(distance(unpack_normal(normals(pixel)), unpack_normal(normals(pixel + axis))), most_turn);
    turn -= normals_are_rebuilt == 1 ? 2.0 * rebuilt_normal_error(noise) : 0.0;
    return max(rise, is_background_nearness(near.z) ? 0.0 : smoothstep(fold_ramp.x, fold_ramp.y, turn));
}

float effect(ivec2 pixel) {
    vec4 across = nears_along(pixel, ivec2(1, 0));
    vec4 up = nears_along(pixel, ivec2(0, 1));
    float center = depth_of(across.y);
    float per_footprint = 1.0 / pixel_footprint(center);
    vec3 slopes_x = slopes_of(across, center) * per_footprint;
    vec3 slopes_y = slopes_of(up, center) * per_footprint;
    float noise = depth_error(center) * per_footprint;
    float most_turn = credible_fold(within_border(slopes_x, pixel.x, output_size.x), within_border(slopes_y, pixel.y, output_size.y), noise);
    vec2 edges = vec2(edge_along(pixel, ivec2(1, 0), across, slopes_x, noise, most_turn),
                      edge_along(pixel, ivec2(0, 1), up, slopes_y, noise, most_turn));
    return is_background(center) ? 0.0 : length(edges);
}
