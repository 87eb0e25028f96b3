// Ranks four samples among all that are not background. The result is their nearness and their weight, summed, for the
// near end of the bulk and for its far end.

// The ends are means over these shares of the samples, so that they glide as a thing grows in the picture.
const vec2 end_shares = vec2(0.01, 0.03);

// How much of the ranks from `first` to `last` lies within an end, for each sample that has those ranks.
vec4 weight_in_end(vec4 first, vec4 last, float count) {
    vec2 end = end_shares * count;
    return max(min(last, end.y) - max(first, end.x), 0.0) / max(last - first, 1.0);
}

vec4 effect(ivec2 pixel) {
    vec4 own = samples(pixel);
    vec4 nearer = vec4(0.0);
    vec4 no_farther = vec4(0.0);
    float count = 0.0;
    for (int i = 0; i < side * side; ++i) {
        vec4 others = samples(ivec2(i % side, i / side));
        for (int k = 0; k < 4; ++k) {
            nearer += vec4(lessThan(vec4(others[k]), own));
            no_farther += vec4(lessThanEqual(vec4(others[k]), own));
            count += is_background(others[k]) ? 0.0 : 1.0;
        }
    }
    vec4 near = vec4(nearness(own.x), nearness(own.y), nearness(own.z), nearness(own.w));
    vec4 near_weights = weight_in_end(nearer, no_farther, count);
    vec4 far_weights = weight_in_end(count - no_farther, count - nearer, count);
    return vec4(dot(near, near_weights), dot(vec4(1.0), near_weights), dot(near, far_weights), dot(vec4(1.0), far_weights));
}
