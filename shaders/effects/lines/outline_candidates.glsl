// Whether a block of 4x2 pixels may have a line on the right or the top of any of them. It errs toward yes, and costs a
// fraction of finding the lines.
#insert "effects/lines/outline_least.glsl"
#include "lib/depth_noise.glsl"

vec4 nears_of_row(ivec2 first) {
    return vec4(nears(first), nears(first + ivec2(1, 0)), nears(first + ivec2(2, 0)), nears(first + ivec2(3, 0)));
}

// Of the pairs of pixels, the most that both bend (x), as they do at a step, and the most that either does (y).
vec2 sharpest(vec4 bends, vec4 next_bends) {
    vec4 both = min(abs(bends), abs(next_bends));
    vec4 either = max(abs(bends), abs(next_bends));
    return max(max(vec2(both.x, either.x), vec2(both.y, either.y)), max(vec2(both.z, either.z), vec2(both.w, either.w)));
}

vec2 sharpest_across(ivec2 first, vec4 near) {
    vec3 beyond = vec3(nears(first - ivec2(1, 0)), nears(first + ivec2(4, 0)), nears(first + ivec2(5, 0)));
    vec4 slopes = vec4(near.yzw, beyond.y) - near;
    vec4 bends = slopes - vec4(near.x - beyond.x, slopes.xyz);
    return sharpest(bends, vec4(bends.yzw, beyond.z - beyond.y - slopes.w));
}

uint effect(ivec2 block) {
    ivec2 first = block * ivec2(4, 2);
    uvec2 own = uvec2(normals(first), id(first));
    uvec2 changes = uvec2(0u);
    for (int i = 1; i < 14; ++i) { // the block, the column to its right and the row above
        ivec2 pixel = first + ivec2(i % 5, i / 5);
        changes |= uvec2(normals(pixel), id(pixel)) ^ own;
    }

    vec4 low = nears_of_row(first);
    vec4 high = nears_of_row(first + ivec2(0, 1));
    vec4 above = nears_of_row(first + ivec2(0, 2));
    vec4 high_bends = (above - high) - (high - low);
    vec2 bends = max(max(sharpest_across(first, low), sharpest_across(first + ivec2(0, 1), high)),
                     max(sharpest((high - low) - (low - nears_of_row(first - ivec2(0, 1))), high_bends),
                         sharpest(high_bends, (nears_of_row(first + ivec2(0, 3)) - above) - (above - high))));

    // One pixel's depth serves for all, so the bends count double.
    float depth = depth_of(low.x);
    float per_footprint = float(fineness) / pixel_footprint(depth);
    bends *= 2.0 * per_footprint * (frame.orthographic ? 1.0 : depth * depth);
    float noise = depth_error(depth) * per_footprint;
    vec3 steepest = vec3(0.0, bends.y, 2.0 * bends.y);
    bool may_step = bends.x > least_jump + 4.0 * noise;
    bool may_fold = credible_fold(steepest, steepest, 2.0 * noise) * per_crease_chord > least_fold || is_background(depth);
    return uint(may_step || (may_fold && changes.x != 0u) || changes.y != 0u);
}
