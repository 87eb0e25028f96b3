// For each cell, the colour of its character, and in alpha the character's number.

const float tones = 10.0;
const float most_taps = 48.0; // along a side of a cell

// The contrast that an edge through a cell's middle needs for a stroke, at the two ends of `edges`.
const vec2 edge_contrast = vec2(0.36, 0.04);

// A character covers little of its cell, so on a dark screen its colour is raised this far toward full brightness.
const float brightening = 0.6;

vec4 effect(ivec2 pixel) {
    vec2 corner = vec2(pixel) * cell - floor(mod(frame.canvas_offset + 0.5, cell));
    ivec2 low = ivec2(max(corner, -frame.canvas_offset));
    ivec2 high = ivec2(min(corner + cell, frame.canvas_size - frame.canvas_offset));
    ivec2 stride = ivec2(ceil(cell / most_taps));

    vec4 sum = vec4(0.0);
    vec2 moment = vec2(0.0);
    vec3 places = vec3(0.0);
    for (int y = low.y; y < high.y; y += stride.y) {
        for (int x = low.x; x < high.x; x += stride.x) {
            vec4 seen = clamp(source(ivec2(x, y)), 0.0, 1.0);
            vec2 place = (pixel_center(ivec2(x, y)) - corner) / cell - 0.5;
            sum += seen;
            moment += place * luma(seen.rgb);
            places += vec3(place, 1.0);
        }
    }
    float taps = max(places.z, 1.0);
    // For a step through the cell's middle, this points across it and is as long as the step is high.
    vec2 slope = 8.0 * (moment - places.xy * luma(sum.rgb) / taps) / taps;

    vec3 mean = unpremultiply(sum).rgb;
    bool on_light = luma(background.rgb) > luma(color.rgb);
    float glyph = min(floor(tones * (on_light ? 1.0 - luma(mean) : luma(mean))), tones - 1.0);
    if (edges > 0.0 && length(slope) > mix(edge_contrast.x, edge_contrast.y, edges)) {
        glyph = tones + mod(floor(atan(slope.y, slope.x) * (4.0 / pi) + 2.5), 4.0);
    }
    float brightest = max(max(mean.r, mean.g), max(mean.b, 1e-3));
    vec3 own = on_light ? mean * luma(mean) : mean / pow(brightest, brightening);
    return vec4(mix(color.rgb, own, colored), glyph / 255.0);
}
