// The nearest position that lies in the whole picture. A tile's margin may hang over the picture's edge, and what is
// drawn there must not show.
vec2 within_canvas(vec2 position) {
    return clamp(canvas_position(position), vec2(0.5), frame.canvas_size - 0.5) - frame.canvas_offset;
}
