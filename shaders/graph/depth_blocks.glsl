// The nearest and the farthest depth in a block of pixels.

// How far before and behind the bulk of the picture a depth counts in full, as shares of that bulk's extent. What is far
// away is foreshortened, so more of the depth lies in its last few pixels.
const vec2 full_reach = vec2(0.25, 0.5);

// A depth a little outside the bulk stays as it is. Farther out its say falls to nothing again, with no jump (Hampel,
// "The Influence Curve and its Role in Robust Estimation", 1974).
float tamed(float value, vec2 ends, vec2 reach) {
    vec2 beyond = vec2(ends.x - value, value - ends.y);
    vec2 counted = max(min(beyond, 2.0 * reach - beyond), 0.0);
    return beyond.x > reach.x ? ends.x - counted.x : beyond.y > reach.y ? ends.y + counted.y : value;
}

vec2 effect(ivec2 block) {
    vec2 ends = bulk(ivec2(0));
    vec2 reach = full_reach * min(vec2(ends.y - ends.x), frame.orthographic ? vec2(background_depth) : abs(ends));
    vec2 extremes = vec2(background_depth, -background_depth);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            float value = depth(block * side + ivec2(x, y));
            float counted = is_steady == 1 ? tamed(value, ends, reach) : value;
            extremes = is_background(value) ? extremes : vec2(min(extremes.x, counted), max(extremes.y, counted));
        }
    }
    return extremes;
}
