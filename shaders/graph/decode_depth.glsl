// From what the host has stored to a distance along the view axis. src/graph/camera.hpp has the formulae.
float decode_depth(float value, vec2 position) {
    if (is_linear == 1) {
        float depth = frame.orthographic ? value : abs(value);
        return value != 0.0 && depth < graph.far_plane ? depth : background_depth;
    }
    // Folding this step into the next would lose the few bits that distant depths have.
    precise float gap = graph.depth_gap.x + graph.depth_gap.y * value;
#if __VERSION__ < 400
    gap = min(gap, background_depth); // keeps them apart without `precise`
#endif
    bool drawn = gap > 0.0;
    float depth;
    if (is_logarithmic == 1) {
        depth = (exp2(graph.depth_curve.x * value) - 1.0) * graph.depth_curve.y;
    } else {
        float tilt = is_tilted == 1 ? dot(graph.depth_tilt, vec3(position, 1.0)) : 0.0;
        vec2 fraction = graph.depth_curve.xz + graph.depth_curve.yw * (is_tilted == 1 ? gap + tilt : gap);
        depth = fraction.x / fraction.y;
        drawn = drawn && (is_tilted == 0 || frame.orthographic || depth > 0.0);
    }
    // A sky that stands right at the given distance must not flicker in and out with the buffer's steps.
    float margin = has_sky == 1 ? min(depth_error(depth), 0.05 * abs(depth)) : 0.0;
    return drawn && depth + margin < graph.sky_distance ? depth : background_depth;
}
