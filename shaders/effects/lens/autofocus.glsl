// The depth at a point of the picture. It is a mean over a small spot, so that the focus glides over an edge.

const int search_steps = 32;

// With nothing in the spot, the lens takes what lies closest to it in the picture.
float closest_depth(vec2 point) {
    vec2 best = vec2(background_depth); // its distance in pixels, and its depth
    for (int i = 0; i < search_steps * search_steps; ++i) {
        vec2 position = (vec2(i % search_steps, i / search_steps) + 0.5) * vec2(frame.size) / float(search_steps);
        vec2 found = vec2(distance(position, point), depth(ivec2(position)));
        best = !is_background(found.y) && found.x < best.x ? found : best;
    }
    return best.y;
}

float effect(ivec2 pixel) {
    vec2 point = focus_point * frame.canvas_size - frame.canvas_offset;
    vec2 sum = vec2(0.0);
    for (int i = 0; i < spot_size.x * spot_size.y; ++i) {
        sum += spot(ivec2(i % spot_size.x, i / spot_size.x));
    }
    if (sum.y == 0.0) {
        return closest_depth(point);
    }
    return nearness(sum.x / sum.y);
}
