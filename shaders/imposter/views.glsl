// The baked views. "Unit space" is the model's, moved and scaled so that its box just fits the unit sphere.
//
// VIEW_COUNT is the number of views in use, and EACH_VIEW(f) is f(0) f(1) and so on: with constant indices,
// every driver keeps each view's state in registers. LARGE or TINY says how large the instance is on the screen.
// SCARCE_REGISTERS says that it is better to compute a value again than to keep it, as it is on a GPU.

uniform vec4 half_box;        // w is the side of a view in texels
uniform mat3x4 to_view[16];   // rows that give texels across, and depth from 0 to 1
uniform vec4 view_axes[16];   // where each view looks, and the length of its depth range
uniform int zero;             // never set

// The nearest depth in each texel, or 1 for none. The level with texels of `size` starts at the column
// 2 * side * (1 - 1 / size), so neighbouring pixels may read different levels at no cost.
layout(binding = 0) uniform sampler2DArray depth_bounds;

struct Ray {
    vec3 origin;
    vec3 direction;
};

struct Hit {
    bool found;
    float travel;
    int steps;
    int last_free_view; // the view that carried the ray the last part of its way
};

const int step_limit = 128;

// The view's index, in a form that differs for each `use` as far as a compiler can tell. It then reads the view's uniforms
// when they are used, and does not keep them all from one use to the next.
int afresh(int view, int use) {
#ifdef SCARCE_REGISTERS
    return view + use * zero;
#else
    return view;
#endif
}

Ray ray_in_view(Ray ray, int view) {
    vec3 direction = vec4(ray.direction, 0.0) * to_view[view];
    return Ray(vec4(ray.origin, 1.0) * to_view[view], mix(direction, vec3(1e-9), lessThan(abs(direction), vec3(1e-9))));
}

// `cell` counts texels of the given size, and `share` is one over that size.
float depth_bound(vec2 cell, float share, int view) {
    float cells = half_box.w * share;
    vec2 texel = clamp(cell, 0.0, cells - 1.0) + vec2(2.0 * (half_box.w - cells), 0.0);
    return texelFetch(depth_bounds, ivec3(texel + 0.5, view), 0).r;
}

// Narrows a range of travel to the box of a view. It stops short of depth 1, so no ray lands on an empty texel.
vec2 clip_to_view(vec2 range, Ray ray) {
    vec3 slowness = 1.0 / ray.direction;
    vec3 to_low = -ray.origin * slowness;
    vec3 to_high = (vec3(half_box.ww, 0.999) - ray.origin) * slowness;
    vec3 enter = min(to_low, to_high);
    vec3 leave = max(to_low, to_high);
    return vec2(max(max(range.x, enter.x), max(enter.y, enter.z)), min(min(range.y, leave.x), min(leave.y, leave.z)));
}
