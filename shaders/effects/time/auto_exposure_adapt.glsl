// The exposure in stops. A black picture leaves it as it is.
float effect(ivec2 pixel) {
    vec2 sum = vec2(0.0);
    for (int y = 0; y < metered_size.y; ++y) {
        for (int x = 0; x < metered_size.x; ++x) {
            sum += metered(ivec2(x, y));
        }
    }
    float wanted = sum.y > 0.0 ? clamp(log2(key) - sum.x / sum.y, -most_stops, most_stops) : last;
    return mix(wanted, last, frame.history > 0 ? exp2(-frame.time_step / max(half_life, 1e-6)) : 0.0);
}
