// From a pixel to one end of its streak. The shutter is open for as long before the frame as after it.

// How the next step will differ from the last, if the camera goes on as it has.
vec2 acceleration(vec2 position) {
    vec3 now = vec3(position, depth);
    vec3 last_step = now - previous_position(position, depth);
    vec3 next = vec3(position + last_step.xy, is_background(depth) ? depth : depth + last_step.z);
    vec2 change = next.xy - previous_position(next.xy, next.z).xy - last_step.xy;
    return change * min(length(last_step.xy) / max(length(change), 1e-6), 1.0);
}

vec2 effect(ivec2 pixel) {
    const float fastest = 1e4; // what lay behind the last camera has no place in its picture
    vec2 change = has_depth == 1 ? acceleration(pixel_center(pixel)) : vec2(0.0);
    vec2 whole = shutter * (motion + (length(change) < fastest ? 0.5 * change : vec2(0.0)));
    return 0.5 * whole * min(longest * frame.canvas_size.y / max(length(whole), 1e-6), 1.0);
}
