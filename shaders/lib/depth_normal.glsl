// Normals from an image `depth`. On each axis the slope comes from the side whose next two samples lie most nearly in
// line with this one, so that a normal never straddles a crease or a silhouette. The coarser the depth buffer is, the
// farther apart those samples lie.
#include "lib/depth_noise.glsl"

// The slope of nearness for each pixel, and how far its samples are from a straight line.
vec2 rebuilt_slope(ivec2 pixel, ivec2 axis, int stride, float here, float error) {
    ivec2 leap = stride * axis;
    vec2 ahead = vec2(nearness(depth(pixel + leap)), nearness(depth(pixel + 2 * leap))) - here;
    vec2 behind = here - vec2(nearness(depth(pixel - leap)), nearness(depth(pixel - 2 * leap)));
    float bend_ahead = abs(ahead.y - 2.0 * ahead.x);
    float bend_behind = abs(behind.y - 2.0 * behind.x);
    // Beyond the frame's border the depth repeats, which would pass for a plane that faces the eye.
    bool room_ahead = all(lessThan(pixel + 2 * leap, depth_size));
    bool room_behind = all(greaterThanEqual(pixel - 2 * leap, ivec2(0)));
    // A rail bends both sides alike, and noise must not be what decides.
    const float clear_lead = 0.9;
    bool use_ahead = room_ahead == room_behind ? bend_ahead < clear_lead * bend_behind : room_ahead;
    vec2 side = use_ahead ? ahead : behind;
    float bend = use_ahead ? bend_ahead : bend_behind;
    // Where the bend may be all noise, the longer base halves that noise.
    return vec2(bend < 2.0 * error ? 0.5 * side.y : side.x, bend) / float(stride);
}

// The normal, and the greater bend of its two slopes in footprints of a pixel.
vec4 rebuilt_normal(ivec2 pixel) {
    float center = depth(pixel);
    float here = nearness(center);
    float per_depth = frame.orthographic ? 1.0 : here * here;
    float error = depth_error(center) * per_depth;
    int stride = normal_stride(depth_noise(center, depth_scale.y));
    vec2 across = rebuilt_slope(pixel, ivec2(1, 0), stride, here, error);
    vec2 up = rebuilt_slope(pixel, ivec2(0, 1), stride, here, error);
    vec3 normal = plane_normal(pixel_center(pixel) * depth_scale, center, vec2(across.x, up.x) / depth_scale);
    return is_background(center) ? vec4(0.0)
                                 : vec4(normal, max(across.y, up.y) / (per_depth * pixel_footprint(center) * depth_scale.y));
}
