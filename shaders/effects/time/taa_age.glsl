// How many frames a pixel's mean is to stand for, in steps of 1/255. It starts again when the last frame
// had nothing there at the depth of any surface around the pixel.
const float depth_tolerance = 0.02; // a share of the depth
const float pixel_tolerance = 4.0;  // heights of a pixel at that depth
const float most_approach = 0.15;   // a share of the depth: beyond it, the mean has the wrong scale
const float fastest = 0.1;          // a share of the picture's height in one frame
const float frames_in_motion = 4.0; // each interpolation blurs the mean a little

bool was_seen(ivec2 pixel, vec2 then) {
    vec2 range = vec2(depth(pixel));
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            float own = depth(pixel + ivec2(x, y));
            range = vec2(min(range.x, own), max(range.y, own));
        }
    }
    vec2 center = pixel_center(pixel);
    // Jitter moves a sample across a slanted surface by a part of the range.
    float slack = is_background(range.y) ? 0.0 : 0.25 * (range.y - range.x);
    slack += depth_tolerance * abs(range.x) + pixel_tolerance * pixel_footprint(range.x) + 2.0 * depth_error(range.x);
    float near = is_background(range.x) ? 0.5 * background_depth : previous_position(center, range.x).z - slack;
    float far = is_background(range.y) ? background_depth : previous_position(center, range.y).z + slack;

    // These are the texels that the interpolation leans on: at rest, only one.
    ivec2 low = ivec2(floor(then - 0.4));
    ivec2 high = ivec2(floor(then + 0.4));
    vec4 before = vec4(last_depth(low), last_depth(ivec2(high.x, low.y)), last_depth(ivec2(low.x, high.y)), last_depth(high));
    float nearest_before = min(min(before.x, before.y), min(before.z, before.w));
    bool same_scale = frame.orthographic || is_background(range.x) || abs(near + slack - range.x) < most_approach * range.x;
    return same_scale && nearest_before >= near && nearest_before <= far;
}

float effect(ivec2 pixel) {
    vec2 then = pixel_center(pixel) - motion;
    bool inside = all(greaterThan(then, vec2(0.0))) && all(lessThan(then, vec2(frame.size)));
    float speed = length(motion);
    bool known = inside && speed < fastest * frame.canvas_size.y && (has_depth == 0 || was_seen(pixel, then));
    float most = mix(frames, min(frames, frames_in_motion), min(8.0 * speed, 1.0));
    return min((known ? last_age(ivec2(then)) : 0.0) + 1.0 / 255.0, round(most) / 255.0);
}
