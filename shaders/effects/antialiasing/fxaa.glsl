// After Lottes, "FXAA", NVIDIA white paper, 2009: find the edge's direction, search along it for its ends, and
// blend across it by how near the closer end is. Every tap is a whole texel, which is cheaper than a bilinear
// one on a software renderer and no dearer on a GPU.

const float darkest_edge = 0.03;
const int search_reach = 28;

// Clear pixels count as mid grey, so that an edge shows whether the shape is dark or light.
float brightness(vec4 color) {
    return min(luma(color.rgb) + 0.5 * (1.0 - color.a), 1.0);
}

float brightness_at(ivec2 pixel) {
    return brightness(source(pixel));
}

// How far the edge between `pixel` and `pixel + across` runs on, ahead and behind (xy), and how the two rows differ
// from it there (zw).
vec4 find_ends(ivec2 pixel, ivec2 across, ivec2 along, float level, float tolerance) {
    vec2 ends = vec2(0.0);
    vec2 changes = vec2(0.0);
    bvec2 open = bvec2(true);
    int reached = 0;
    do {
        int stride = reached < 4 ? 1 : reached < 8 ? 2 : reached < 12 ? 4 : 8;
        reached += stride;
        ivec2 ahead = pixel + reached * along;
        ivec2 behind = pixel - reached * along;
        vec2 levels = 0.5 * vec2(brightness_at(ahead) + brightness_at(ahead + across), brightness_at(behind) + brightness_at(behind + across));
        ends = mix(ends, vec2(float(reached) - 0.5 * float(stride)), open);
        changes = mix(changes, levels - level, open);
        open = lessThan(abs(changes), vec2(tolerance));
    } while (any(open) && reached < search_reach);
    return vec4(ends, changes);
}

// `sides` holds the brightness to the left, right, bottom and top.
vec4 smoothed(ivec2 pixel, vec4 center, vec4 sides, float contrast) {
    const float end_contrast = 0.25; // the change along an edge that ends it, as a share of the step across it
    float here = brightness(center);
    vec4 corners = vec4(brightness_at(pixel + ivec2(-1, -1)), brightness_at(pixel + ivec2(1, -1)),
                        brightness_at(pixel + ivec2(-1, 1)), brightness_at(pixel + ivec2(1, 1)));
    vec3 bend_x = abs(vec3(corners.x + corners.y, sides.x + sides.y, corners.z + corners.w) - 2.0 * vec3(sides.z, here, sides.w));
    vec3 bend_y = abs(vec3(corners.x + corners.z, sides.z + sides.w, corners.y + corners.w) - 2.0 * vec3(sides.x, here, sides.y));
    bool horizontal = dot(bend_y - bend_x, vec3(1.0, 2.0, 1.0)) >= 0.0;

    vec2 pair = horizontal ? sides.zw : sides.xy;
    bool backward = abs(pair.x - here) >= abs(pair.y - here);
    float other = backward ? pair.x : pair.y;
    ivec2 along = horizontal ? ivec2(1, 0) : ivec2(0, 1);
    ivec2 across = backward ? -along.yx : along.yx;
    float level = 0.5 * (here + other);
    float tolerance = end_contrast * abs(other - here);

    vec4 ends = find_ends(pixel, across, along, level, tolerance);
    vec2 nearer = ends.x < ends.y ? ends.xz : ends.yw;
    // Only the pixels on the side that the step cuts into are blended.
    bool cut = abs(nearer.y) >= tolerance && (nearer.y < 0.0) != (here < level);
    float edge_share = cut ? 0.5 - nearer.x / (ends.x + ends.y) : 0.0;

    float surround = (2.0 * dot(sides, vec4(1.0)) + dot(corners, vec4(1.0))) / 12.0;
    float isolation = smoothstep(0.0, 1.0, abs(surround - here) / contrast);
    return mix(center, source(pixel + across), max(edge_share, isolation * isolation * subpixel));
}

vec4 effect(ivec2 pixel) {
    vec4 color = source(pixel);
    vec4 sides = vec4(brightness_at(pixel - ivec2(1, 0)), brightness_at(pixel + ivec2(1, 0)),
                      brightness_at(pixel - ivec2(0, 1)), brightness_at(pixel + ivec2(0, 1)));
    float highest = max(brightness(color), max(max(sides.x, sides.y), max(sides.z, sides.w)));
    float contrast = highest - min(brightness(color), min(min(sides.x, sides.y), min(sides.z, sides.w)));
    if (contrast >= max(darkest_edge, highest * threshold)) {
        color = smoothed(pixel, color, sides, contrast);
    }
    return color;
}
