// The blur of a mirror image, in cells. Facets tilt by about roughness^2 radians (Burley, "Physically Based Shading
// at Disney", 2012), which turns a ray by twice as much; the bright core of that lobe is half as wide.
const float least_sigma = 0.5; // smooths the edges that one ray for each cell leaves

float effect(ivec2 cell) {
    float rough = is_textured == 1 ? clamp(stored.r, 0.0, 1.0) : roughness;
    float cells = spread.x / (spread.y + 1e-3) * frame.canvas_size.y / float(block);
    return min(length(vec2(rough * rough * cells, least_sigma)), widest);
}
