#include "effects/paint/grain.glsl"

const vec2 lamp_step = vec2(-0.25, 0.3); // toward a lamp at the top left, in bumps
const float broad_size = 4.3;            // of the sheet's slow unevenness, in bumps

// Paper and canvas each give their height, and their slope toward the lamp. Both have a deviation of about 1.
vec2 pressed_paper(vec4 near, vec4 far, vec4 broad) {
    const float broad_height = 0.12;
    const float bump_slope = 0.9, fibre_slope = 0.3, broad_slope = 0.25;
    return vec2(0.5 * (near.x + far.x) + broad_height * broad.x,
                bump_slope * (far.x - near.x) + fibre_slope * near.y + broad_slope * broad.y);
}

// Within 0.002, from a parabola.
vec2 sine(vec2 turns) {
    vec2 saw = 1.0 - 2.0 * fract(turns);
    vec2 arch = 4.0 * saw * (1.0 - abs(saw));
    return arch * (0.775 + 0.225 * abs(arch));
}

vec2 woven_canvas(vec2 position, vec4 near, vec4 broad) {
    const float wander = 0.08; // how far a thread leaves its line, in threads
    const float thread_slope = 1.2, uneven_slope = 0.3, fibre_slope = 0.4;
    vec2 turns = 0.5 * (position / size + wander * broad.xy);
    vec2 wave = sine(turns);
    vec2 slope = sine(turns + 0.25) * wave.yx;
    return vec2(2.0 * wave.x * wave.y, (thread_slope + uneven_slope * broad.z) * (slope.x - slope.y) + fibre_slope * near.x);
}

vec2 sheet_at(vec2 position) {
    const float fine_turn = 0.4, broad_turn = 1.7; // any two that differ
    vec2 toward_lamp = size * lamp_step;
    vec4 near = grain_at(grains, position + toward_lamp, size, fine_turn);
    vec4 far = grain_at(grains, position - toward_lamp, size, fine_turn);
    vec4 broad = grain_at(grains, position, broad_size * size, broad_turn);
    return surface == surface_paper ? pressed_paper(near, far, broad) : woven_canvas(position, near, broad);
}

vec4 effect(ivec2 pixel) {
    const float marks_per_height = 0.35;       // bumps take more of a mark, and hollows less
    const float deepest = -2.0, highest = 0.7; // a hollow can lose more than a bump can gain
    const float light_per_slope = 0.07;
    const float unshaded_slope = 0.5;          // above 0, so that white paper has room for its lit sides

    vec2 sheet = sheet_at(canvas_position(pixel_center(pixel)));
    vec3 marks = max(1.0 - source.rgb, 0.0);
    vec3 kept = max(source.rgb - marks * (marks_per_height * tooth) * clamp(sheet.x, deepest, highest), 0.0);
    float lit = 1.0 + light_per_slope * relief * (sheet.y - unshaded_slope);
    return vec4(min(kept * mix(vec3(1.0), color.rgb, color.a) * lit, max(source.rgb, 1.0)), source.a);
}
