// Scattering done as gathering, in two layers, after Jimenez, "Next Generation Post Processing in Call of Duty:
// Advanced Warfare", 2014. Texels in front of this one cover it as far as their own circles reach. The rest are
// averaged over this one's circle, and those behind stand in for what it hides.
// Every texel in reach is read, so there is no noise and no pattern.
#include "lib/defocus.glsl"

const float smallest_radius = 0.5;
const float soft_rim_area = pi / 12.0;

struct Layers {
    float circle;   // of this texel
    float area;     // of that circle
    vec2 parting;   // the circle below which a texel starts to count as in front, and how fast it does
    vec4 own;       // colours and weights
    vec4 front;
    float spill;
};

// The radius of the smallest aperture that holds the offset: behind the focus, and in front, where it is upside down.
vec2 aperture_through(ivec2 offset, float straight) {
    if (sides == 0) {
        return vec2(straight);
    }
    vec2 found = vec2(0.0);
    for (int i = 0; i < sides; ++i) {
        found = max(found, vec2(-1.0, 1.0) * dot(normals[i].xy, vec2(offset)));
    }
    return found;
}

float cover(float circle, vec2 needed) {
    return clamp(max(abs(circle), smallest_radius) + 0.5 - (circle < 0.0 ? needed.y : needed.x), 0.0, 1.0);
}

float area_of(float circle) {
    return unit_area * max(circle * circle, smallest_radius * smallest_radius) + soft_rim_area;
}

void add(inout Layers layers, vec4 tap, vec2 needed) {
    float in_front = clamp((layers.parting.x - tap.a) * layers.parting.y, 0.0, 1.0);
    float spread = cover(tap.a, needed) / area_of(tap.a);
    float coverage = in_front * spread * gathered_share(abs(tap.a));
    // A texel that is only a little nearer joins this one's layer, but keeps its own circle.
    float weight = tap.a < layers.circle ? spread * layers.area : cover(layers.circle, needed);
    layers.own += (1.0 - in_front) * weight * vec4(tap.rgb, 1.0);
    layers.front += coverage * vec4(tap.rgb, 1.0);
    layers.spill += tap.a < 0.0 ? coverage : 0.0;
}

// A sharp texel is seen only through interpolation, by blurred pixels beside it. It takes on their background.
float seen_circle(ivec2 pixel, float circle) {
    float share = shown_share(abs(circle));
    float farthest = circle;
    for (int i = share < 1.0 ? 0 : 4; i < 4; ++i) {
        ivec2 aside = i < 3 ? ivec2(i - 1, 1) : ivec2(1, 0);
        farthest = max(farthest, max(field(pixel + aside).a, field(pixel - aside).a));
    }
    return mix(farthest, circle, share);
}

// The colour, and how much of it spills from in front of the focus, where `widest_near` is the largest circle in reach.
// Only the texel itself is read unless the result `is_wanted`.
vec4 gather(ivec2 pixel, float widest_near, bool is_wanted) {
    const float parting_gap = 0.15, parting_fade = 0.25; // as shares of this texel's circle
    const float least_parting = 0.2;                     // in texels
    vec4 here = field(pixel);
    float circle = seen_circle(pixel, here.a);
    vec2 parting = vec2(circle - parting_gap * abs(circle) - least_parting, 1.0 / (parting_fade * abs(circle) + least_parting));
    Layers layers = Layers(circle, area_of(circle), parting, 1e-4 * vec4(here.rgb, 1.0), vec4(0.0), max(-circle - 1.0, 0.0));
    add(layers, here, vec2(0.0));

    // One quadrant, turned four times.
    float limit = is_wanted ? max(abs(circle), widest_near) + 0.5 : 0.0;
    ivec2 offset = ivec2(1, 0);
    while (float(offset.x * offset.x + offset.y * offset.y) < limit * limit) {
        float straight = length(vec2(offset));
        ivec2 turned = ivec2(-offset.y, offset.x);
        vec2 needed = aperture_through(offset, straight);
        vec2 needed_turned = aperture_through(turned, straight);
        add(layers, field(pixel + offset), needed);
        add(layers, field(pixel - offset), needed.yx);
        add(layers, field(pixel + turned), needed_turned);
        add(layers, field(pixel - turned), needed_turned.yx);
        ++offset.x;
        bool row_ends = float(offset.x * offset.x + offset.y * offset.y) >= limit * limit;
        offset = row_ends ? ivec2(1, offset.y + 1) : offset;
    }
    vec3 color = layers.own.rgb / layers.own.a * max(1.0 - layers.front.a, 0.0) + layers.front.rgb / max(layers.front.a, 1.0);
    return vec4(restore_highlights(color, highlights), min(layers.spill, 1.0));
}
