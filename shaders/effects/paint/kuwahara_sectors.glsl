// Kyprianidis, Kang and Doellner, "Image and Video Abstraction by Anisotropic Kuwahara Filtering", 2009.
// The paper weighs every pixel of the ellipse for every sector. Here the taps lie on sixteen spokes of the ellipse
// itself, so their weights are constants: a spoke runs down the middle of one sector, or is shared by two.
#include "lib/flow.glsl"

// Within this share of the radius the paper's blurred sectors overlap widely. Eight taps cover that core, and each
// serves four sectors.
const float core = 0.33;
const float core_ring = 0.21;
const float core_weight = 0.046;

struct Moments {
    vec4 color;
    float squares;
};

Moments plus(Moments sum, float weight, Moments more) {
    return Moments(sum.color + weight * more.color, sum.squares + weight * more.squares);
}

// Colours count from the centre's, which keeps small variances from cancelling in floats.
Moments moments_of(vec4 color, vec4 base) {
    vec4 value = color - base;
    return Moments(value, dot(value.rgb, value.rgb));
}

float ring_radius(int ring) {
    const float tap_place = 0.45; // inside the ring's middle, as its weight falls outward
    return mix(core, 1.0, (float(ring) + tap_place) / float(rings));
}

// The ring's area under a Gaussian of deviation 0.4, for one of its two taps in a sector.
float ring_weight(int ring) {
    const float falloff = 3.125; // 1 / (2 * 0.4^2)
    float along = ring_radius(ring);
    return along * exp(-falloff * along * along) * 0.5 * (1.0 - core) / float(rings);
}

vec2 heading(int index) {
    float angle = float(index & 15) * pi / 8.0;
    return vec2(cos(angle), sin(angle));
}

Moments spoke(vec2 center, vec4 base, vec2 to_rim) {
    Moments sum = Moments(vec4(0.0), 0.0);
    for (int ring = 0; ring < rings; ++ring) {
        sum = plus(sum, ring_weight(ring), moments_of(source_bilinear(center + ring_radius(ring) * to_rim), base));
    }
    return sum;
}

// At half resolution the core lies about a corner of four pixels, and plain taps share them out evenly.
Moments core_tap(vec2 center, vec4 base, vec2 to_rim) {
    vec2 position = center + core_ring * to_rim;
    return moments_of(output_scale.x > 1.0 ? source(ivec2(position)) : source_bilinear(position), base);
}

vec4 effect(ivec2 pixel) {
    const float near_core_share = 0.35, far_core_share = 0.15; // of each of the core's taps in a sector
    const float variance_scale = 255.0;                        // a sector of variance 1/255 counts half
    const float least_variance = 1e-4, most_variance = 1e3;    // keep pow defined and finite
    Flow edges = flow_of(tensor);
    float longer = 1.0 + stretch * edges.anisotropy;
    mat2 ellipse = radius * mat2(edges.direction * longer, vec2(-edges.direction.y, edges.direction.x) / longer);
    vec2 center = pixel_center(pixel) * output_scale;
    vec4 base = source(ivec2(center));

    float sector_weight = core_weight;
    for (int ring = 0; ring < rings; ++ring) {
        sector_weight += 2.0 * ring_weight(ring);
    }

    // Sector by sector, so that few sums are alive at a time, and a GPU needs few registers.
    Moments last_spoke = spoke(center, base, ellipse * heading(-1));
    Moments inner[4];
    for (int i = 1; i < 4; ++i) {
        inner[i] = core_tap(center, base, ellipse * heading(2 * i - 5));
    }
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i < 8; ++i) {
        inner = Moments[4](inner[1], inner[2], inner[3], core_tap(center, base, ellipse * heading(2 * i + 3)));
        Moments sector = plus(spoke(center, base, ellipse * heading(2 * i)), 0.5, last_spoke);
        last_spoke = spoke(center, base, ellipse * heading(2 * i + 1));
        sector = plus(sector, 0.5, last_spoke);
        sector = plus(sector, near_core_share * core_weight, plus(inner[1], 1.0, inner[2]));
        sector = plus(sector, far_core_share * core_weight, plus(inner[0], 1.0, inner[3]));

        vec4 mean = sector.color * (1.0 / sector_weight);
        float variance = sector.squares * (1.0 / sector_weight) - dot(mean.rgb, mean.rgb);
        float weight = 1.0 / (1.0 + pow(clamp(variance_scale * variance, least_variance, most_variance), 0.5 * sharpness));
        sum += weight * mean;
        total += weight;
    }
    return max(base + sum / total, min(base, 0.0));
}
