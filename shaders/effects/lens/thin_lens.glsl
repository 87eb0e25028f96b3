// Rays from the rim of the lens cross at the focus, so at any depth they lie `aperture` times the way from
// there apart. That holds for an orthographic camera too.
float effect(ivec2 pixel) {
    float size = 0.5 * aperture * (depth - focus) / max(pixel_footprint(depth), 1e-20);
    return is_background(focus) ? 0.0 : clamp(size, -max_radius, max_radius);
}
