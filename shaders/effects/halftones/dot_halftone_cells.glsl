// The radius in pixels of each cell's dot.
#include "effects/halftones/dot_screen.glsl"

float ink_amount(vec4 premultiplied) {
    const int black_plate = 3, only_plate = 4; // after cyan, magenta and yellow
    vec3 on_white = clamp(premultiplied.rgb + (1.0 - premultiplied.a), 0.0, 1.0);
    if (plate == only_plate) {
        return 1.0 - luma(on_white);
    }
    // Black prints all that the three colours have in common, so that greys have no coloured rosettes.
    float lightest = max(on_white.r, max(on_white.g, on_white.b));
    return vec4((lightest - on_white) / max(lightest, 1e-4), 1.0 - lightest)[min(plate, black_plate)];
}

// In cells. Past a radius of a half, dots overlap: a fit to the gaps that remain comes close, and Newton's method ends it.
float radius_for(float area) {
    const vec3 fit = vec3(0.0749, 0.0778, 0.343);
    const float least_gaps = 0.01, least_rim = 0.1; // nearer to full black, Newton's step would divide by almost nothing
    float gaps = max(1.0 - area, 0.0);
    float gap_side = sqrt(gaps);
    float radius = sqrt(0.5) - 0.5 * gap_side + gaps * (fit.x - fit.y * gap_side + fit.z * gaps);
    float chord = sqrt(max(4.0 * radius * radius - 1.0, 0.0));
    float free_rim = radius * (2.0 * pi - 8.0 * atan(chord));
    radius -= gaps < least_gaps ? 0.0 : (0.5 * radius * free_rim + chord - area) / max(free_rim, least_rim);
    return area < 0.25 * pi ? sqrt(max(area, 0.0) / pi) : radius;
}

float effect(ivec2 texel) {
    const int most_taps_across = 96;
    const float almost_black = 0.97;
    vec2 cell = vec2(dot_first_cell(output_size, screen) + texel) + 0.5;
    vec2 axis = screen * pitch;
    vec2 center = pitch * (cell.x * axis + cell.y * vec2(-axis.y, axis.x)) - frame.canvas_offset;
    float extent = (0.5 * pitch + 0.5) * (abs(axis.x) + abs(axis.y));
    ivec2 low = ivec2(ceil(center - extent - 0.5));
    ivec2 high = ivec2(floor(center + extent - 0.5));
    bool shows = all(lessThan(abs(center - 0.5 * vec2(frame.size)), 0.5 * vec2(frame.size) + 1.5 * pitch));

    // Huge cells are sampled sparsely.
    int stride = 1 + int(pitch) / most_taps_across;
    vec2 sum = vec2(0.0, 1e-9);
    for (int y = low.y; shows && y <= high.y; y += stride) {
        for (int x = low.x; x <= high.x; x += stride) {
            vec2 offset = pixel_center(ivec2(x, y)) - center;
            vec2 turned = vec2(dot(offset, axis), dot(offset, vec2(-axis.y, axis.x)));
            vec2 inside = clamp(0.5 * pitch + 0.5 - abs(turned), 0.0, 1.0);
            sum += inside.x * inside.y * vec2(ink_amount(source(ivec2(x, y))), 1.0);
        }
    }
    // The dot's soft rim would leave pinholes in full black.
    float area = sum.x / sum.y;
    return pitch * radius_for(area) + 0.5 * smoothstep(almost_black, 1.0, area);
}
