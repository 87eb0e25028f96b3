// What a structure tensor (xx, xy, yy) says of the edges near a pixel.

struct Flow {
    vec2 direction;   // along the edges; its sign means nothing
    float anisotropy; // 0 where they run every way or there are none, 1 where they are parallel
};

Flow flow_of(vec3 tensor) {
    // A faint bias settles the direction in flat areas, where rounding would otherwise choose it.
    const float bias = 2e-4;
    const float faint_edge = 40.0 * bias; // weaker edges count as partly isotropic, so the bias alone stretches nothing
    vec2 doubled = vec2(tensor.z - tensor.x, -2.0 * (tensor.y - bias));
    float spread = length(doubled);
    vec2 halved = doubled.x > 0.0 ? vec2(spread + doubled.x, doubled.y) : vec2(doubled.y, spread - doubled.x);
    return Flow(normalize(halved + vec2(1e-12, 0.0)), min(spread / (tensor.x + tensor.z + faint_edge), 1.0));
}
