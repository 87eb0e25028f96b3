// Spreads each light evenly over a hexagon, the opening of six blades.
const mat2 lattice = mat2(0.966, 0.259, 0.259, 0.966); // two unit vectors, 60 degrees apart

vec3 effect(ivec2 cell) {
    vec2 position = pixel_center(cell) * output_scale;
    vec3 sum = vec3(0.0);
    for (int y = -rings; y <= rings; ++y) {
        for (int x = max(-rings, -rings - y); x <= min(rings, rings - y); ++x) {
            sum += bright_bilinear((position + spacing * (lattice * vec2(x, y))) / bright_scale);
        }
    }
    return sum / float(3 * rings * (rings + 1) + 1);
}
