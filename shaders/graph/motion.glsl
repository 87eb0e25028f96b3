// Hosts seldom draw vectors for the sky, so it always moves with the camera.
vec2 effect(ivec2 pixel) {
    const float farthest = 1e4;
    vec2 position = pixel_center(pixel);
    vec2 moved = has_depth == 1 ? position - previous_position(position, depth).xy : vec2(0.0);
    if (has_vectors == 1 && !is_background(depth)) {
        moved = frame.history > 0 ? stored.xy * graph.motion_scale : vec2(0.0);
    }
    return clamp(mix(moved, vec2(0.0), isnan(moved)), -farthest, farthest);
}
