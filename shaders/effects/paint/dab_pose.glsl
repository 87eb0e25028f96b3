// Where a dab lies, for the passes that read `dabs`. Places are in cells, from the corner of the first.
#include "effects/paint/dab_grid.glsl"

const vec2 half_extent = vec2(1.15, 0.52); // of a dab, in cells
const int slots = 1 + rides;               // dabs in a cell

struct Dab {
    vec3 color;
    float pile;
    vec2 cell_center;
    vec2 center;
    vec2 direction; // as long as the dab is large
};

Dab dab_in(ivec2 texel) {
    ivec2 bits = ivec2(dabs(texel));
    vec4 paint = vec4(ivec4(bits.x) >> ivec4(0, 8, 16, 24) & 255) * (1.0 / 255.0);
    vec4 pose = vec4(ivec4(bits.y) << ivec4(24, 16, 8, 0) >> 24) * (1.0 / 127.0);
    vec2 cell_center = vec2(texel.x >> rides, texel.y) + 0.5;
    return Dab(paint.rgb, paint.a, cell_center, cell_center + (rides == 1 ? 0.5 : dab_jitter) * pose.xy, pose.zw);
}

vec2 place_on_grid(vec2 position) {
    return canvas_position(position) / pitch - vec2(first_dab(pitch));
}

// From cells to the dab's own length and width, which run from -1 to 1. A dab of no size covers nothing.
vec2 per_cell(Dab dab) {
    const float least = 1e-3;
    return (rides == 1 ? riding_pitch / max(dot(dab.direction, dab.direction), least) : 1.0) * (1.0 / half_extent);
}

vec2 on_dab(Dab dab, vec2 place) {
    vec2 offset = place - dab.center;
    vec2 local = vec2(dot(offset, dab.direction), dot(offset, vec2(-dab.direction.y, dab.direction.x))) * per_cell(dab);
    return rides == 1 && dab.direction == vec2(0.0) ? vec2(9.0) : local;
}

// Above 0 within the dab.
float inside_dab(vec2 local) {
    vec2 squared = local * local;
    return 1.0 - squared.x * squared.x - squared.y;
}
