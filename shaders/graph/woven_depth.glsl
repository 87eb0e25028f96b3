// A sample does not lie at the centre of the quarter of a pixel that it stands for. Its depth is carried there along
// its surface, or every slope would look like stairs.
#insert "graph/decode_depth.glsl"

// The change for each pixel of the frame, on the side where the surface goes on; and that side, as 1 or -1.
vec2 slope(ivec2 pixel, ivec2 axis, float here) {
    bool room_ahead = all(lessThan(pixel + 2 * axis, output_size));
    bool room_behind = all(greaterThanEqual(pixel - 2 * axis, ivec2(0)));
    float ahead = stored(pixel + 2 * axis)[channel] - here;
    float behind = here - stored(pixel - 2 * axis)[channel];
    ahead = room_ahead ? ahead : behind;
    behind = room_behind ? behind : ahead;
    // On a ridge, or on something thinner than two pixels, neither side tells.
    const float clear_ratio = 4.0;
    bool unclear = ahead * behind < 0.0 && clear_ratio * min(abs(ahead), abs(behind)) > max(abs(ahead), abs(behind));
    return unclear ? vec2(0.0) : abs(ahead) < abs(behind) ? vec2(ahead, 1.0) : vec2(behind, -1.0);
}

// A shader that writes its own depth gives that of the pixel's centre to all the samples that it covers.
bool shares_depth(ivec2 pixel, float own) {
    vec3 others = vec3(stored(pixel ^ ivec2(1, 0))[channel], stored(pixel ^ ivec2(0, 1))[channel], stored(pixel ^ 1)[channel]);
    return dot(vec3(equal(others, vec3(own))), vec3(1.0)) > 1.5;
}

bool neighbour_shares_depth(ivec2 pixel, ivec2 step_to) {
    ivec2 neighbour = clamp(pixel + 2 * step_to, ivec2(0), output_size - 1);
    return shares_depth(neighbour, stored(neighbour)[channel]);
}

float effect(ivec2 pixel) {
    const float steps = 16.0; // of an offset in a pixel, and the bias with which it is packed
    int quarter = (pixel.x & 1) + 2 * (pixel.y & 1);
    vec2 offset = vec2(ivec2(offsets_x, offsets_y) >> 8 * quarter & 255) / steps - 1.0;
    vec2 position = 0.5 * pixel_center(pixel);
    float here = stored(pixel)[channel];
    vec2 across = slope(pixel, ivec2(1, 0), here);
    vec2 up = slope(pixel, ivec2(0, 1), here);
    bool is_central = shares_depth(pixel, here) || neighbour_shares_depth(pixel, ivec2(across.y, up.y));
    offset = is_central ? 0.25 - 0.5 * vec2(pixel & 1) : offset;
    bool drawn = !is_background(decode_depth(here, position + offset));
    return drawn ? decode_depth(here - dot(vec2(across.x, up.x), offset), position) : background_depth;
}
