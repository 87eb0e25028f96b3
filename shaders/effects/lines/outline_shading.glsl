// What the host's own colours say about a line between a pixel and the next along an axis.
#include "effects/lines/outline_style.glsl"

const float level = 1.0 / 255.0;

// How far a texture's own contrast nearby counts against an edge. The teeth of a multisampled edge would pass for one.
float texture_share() {
    return fineness > 1 ? 0.0 : 1.0;
}

float contrast(vec3 first, vec3 second) {
    vec3 gap = abs(first - second);
    return max(gap.r, max(gap.g, gap.b));
}

// The contrast from each of four pixels to the next.
vec3 contrasts_along(ivec2 pixel, ivec2 axis) {
    vec3 first = shading(pixel).rgb;
    vec3 second = shading(pixel + axis).rgb;
    return vec3(contrast(shading(pixel - axis).rgb, first), contrast(first, second), contrast(second, shading(pixel + 2 * axis).rgb));
}

// 1 if two objects that lie flush are of different materials. Under the same light, their colours then differ.
float material_change(ivec2 pixel, ivec2 axis, float full_contrast) {
    vec3 steps = contrasts_along(pixel, axis);
    return ramp(0.5 * full_contrast, full_contrast, steps.y - texture_share() * min(steps.x, steps.z));
}

// 0 if the host shades across a fold of the depth as if it were not there, which makes it a facet's edge on a smooth
// surface. Colour that does not change at all says nothing.
float hardness(ivec2 pixel, ivec2 axis) {
    const int far = 5;
    vec3 steps = contrasts_along(pixel, axis);
    float greatest = max(steps.x, max(steps.y, steps.z));
    float middle = texture_share() * max(min(steps.x, steps.y), min(max(steps.x, steps.y), steps.z));
    float calmest = min(contrast(shading(pixel - far * axis).rgb, shading(pixel - axis).rgb),
                        contrast(shading(pixel + (far + 1) * axis).rgb, shading(pixel + 2 * axis).rgb));
    bool is_plain = calmest < 0.1 * level && (middle < 0.1 * level) && (greatest > 1.5 * level || greatest < 0.1 * level);
    return is_plain ? 1.0 : ramp(3.0 * level, 8.0 * level, greatest - 2.0 * middle - 0.3 * calmest);
}
