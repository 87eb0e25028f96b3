// A ray's length in heights of the picture, premultiplied by its weight.
vec2 effect(ivec2 cell) {
    return hit.z * vec2(hit.w / frame.canvas_size.y, 1.0);
}
