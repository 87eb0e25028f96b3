// One sample of the spot on which the lens focuses: its nearness times its weight, and that weight. The nearest and the
// farthest part of the spot get none, so that a speck in it does not pull the focus.

const float spot_radius = 0.01; // of the picture's height
const float trimmed_share = 0.2;

// A sample's depth, and its weight by its place in the spot.
vec2 spot_sample(int index) {
    vec2 offset = vec2(ivec2(index % side, index / side) - side / 2) / float(side / 2 + 1);
    vec2 point = focus_point * frame.canvas_size - frame.canvas_offset;
    float found = depth(ivec2(floor(point + offset * spot_radius * frame.canvas_size.y)));
    return vec2(found, is_background(found) ? 0.0 : max(1.0 - dot(offset, offset), 0.0));
}

vec2 effect(ivec2 pixel) {
    int index = pixel.y * side + pixel.x;
    vec2 own = spot_sample(index);
    float before = 0.0;
    float total = 0.0;
    for (int i = 0; i < side * side; ++i) {
        vec2 other = spot_sample(i);
        before += other.x < own.x || (other.x == own.x && i < index) ? other.y : 0.0;
        total += other.y;
    }
    float weight = max(min(before + own.y, (1.0 - trimmed_share) * total) - max(before, trimmed_share * total), 0.0);
    return weight * vec2(nearness(own.x), 1.0);
}
