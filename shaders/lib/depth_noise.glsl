// What a coarse depth buffer does to measures of shape. `scale` is the size of a depth image's pixel in the frame's.

// The error of a depth, in footprints of a pixel.
float depth_noise(float depth, float scale) {
    return depth_error(depth) / (pixel_footprint(depth) * scale);
}

// The distance in pixels between the depths from which a normal is rebuilt.
int normal_stride(float noise) {
    const float widest = 4.0;
    return int(min(1.0 + 3.0 * noise, widest));
}

// How far a rebuilt normal may be off, in radians.
float rebuilt_normal_error(float noise) {
    return noise / float(normal_stride(noise));
}

// The most by which a surface can turn, in radians, along four pixels with these three slopes in footprints.
float turn_within(vec3 slopes) {
    float lowest = min(min(slopes.x, slopes.z), slopes.y);
    float highest = max(max(slopes.x, slopes.z), slopes.y);
    float flattest = max(max(lowest, -highest), 0.0);
    return (highest - lowest) / (1.0 + flattest * flattest);
}

// Undoes `nearness`.
float depth_of(float near) {
    return frame.orthographic ? -near : 1.0 / near;
}

bool is_background_nearness(float near) {
    return near < nearness(0.5 * background_depth);
}

// The change of depth from each of four pixels to the next, in world units about `depth`, from their nearness. It is
// constant across a plane.
vec3 slopes_of(vec4 nears, float depth) {
    return (nears.yzw - nears.xyz) * (frame.orthographic ? 1.0 : depth * depth);
}

// Beyond the image's border the depth repeats, which would pass for a fold. `place` is that of the second pixel.
vec3 within_border(vec3 slopes, int place, int size) {
    float first = place > 0 ? slopes.x : slopes.z;
    return vec3(first, place + 1 < size ? slopes.y : first, place + 2 < size ? slopes.z : first);
}

// The sharpest fold of the normals that the depth bears out, as a chord. More than that is a bump map's doing. The
// margin covers a wide lens, in whose corners slopes and angles differ.
float credible_fold(vec3 slopes_x, vec3 slopes_y, float noise) {
    const float margin = 2.5;
    return margin * (turn_within(slopes_x) + turn_within(slopes_y)) + max(8.0 * noise - 0.5, 0.0);
}
