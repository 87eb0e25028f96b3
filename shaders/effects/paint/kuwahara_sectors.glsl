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
// At half resolution the taps are plain ones, as enlarging smooths what they leave uneven.
Moments tap(vec2 position, vec4 base) {
    const float nudge = 0.01; // off the borders of pixels, along which a spoke may run
    vec4 value = (output_scale.x > 1.0 ? source(ivec2(floor(position + nudge))) : source_bilinear(position)) - base;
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
        sum = plus(sum, ring_weight(ring), tap(center + ring_radius(ring) * to_rim, base));
    }
    return sum;
}

Moments core_tap(vec2 center, vec4 base, vec2 to_rim) {
    return tap(center + core_ring * to_rim, base);
}

// The sum over the sectors so far, and the taps that the next shares with them. Going round in this way, a GPU holds few
// sums at a time.
struct Round {
    vec2 center;
    vec4 base;
    mat2 ellipse;
    Moments last_spoke;
    Moments inner[3];
    vec4 sum;
    float total;
};

void add_sector(inout Round so_far, int index) {
    const float near_core_share = 0.35, far_core_share = 0.15; // of each of the core's taps in a sector
    const float variance_scale = 255.0;                        // a sector of variance 1/255 counts half
    const float least_variance = 1e-4, most_variance = 1e3;    // keep pow defined and finite
    float sector_weight = core_weight;
    for (int ring = 0; ring < rings; ++ring) {
        sector_weight += 2.0 * ring_weight(ring);
    }

    Moments next_inner = core_tap(so_far.center, so_far.base, so_far.ellipse * heading(2 * index + 3));
    Moments sector = plus(spoke(so_far.center, so_far.base, so_far.ellipse * heading(2 * index)), 0.5, so_far.last_spoke);
    so_far.last_spoke = spoke(so_far.center, so_far.base, so_far.ellipse * heading(2 * index + 1));
    sector = plus(sector, 0.5, so_far.last_spoke);
    sector = plus(sector, near_core_share * core_weight, plus(so_far.inner[1], 1.0, so_far.inner[2]));
    sector = plus(sector, far_core_share * core_weight, plus(so_far.inner[0], 1.0, next_inner));
    so_far.inner = Moments[3](so_far.inner[1], so_far.inner[2], next_inner);

    vec4 mean = sector.color * (1.0 / sector_weight);
    float variance = sector.squares * (1.0 / sector_weight) - dot(mean.rgb, mean.rgb);
    float weight = 1.0 / (1.0 + pow(clamp(variance_scale * variance, least_variance, most_variance), 0.5 * sharpness));
    so_far.sum += weight * mean;
    so_far.total += weight;
}

vec4 effect(ivec2 pixel) {
    Flow edges = flow_of(tensor);
    float longer = 1.0 + stretch * edges.anisotropy;
    mat2 ellipse = radius * mat2(edges.direction * longer, vec2(-edges.direction.y, edges.direction.x) / longer);
    vec2 center = pixel_center(pixel) * output_scale;
    vec4 base = source(ivec2(center));
    Round sectors = Round(center, base, ellipse, spoke(center, base, ellipse * heading(-1)),
                          Moments[3](core_tap(center, base, ellipse * heading(-3)), core_tap(center, base, ellipse * heading(-1)),
                                     core_tap(center, base, ellipse * heading(1))),
                          vec4(0.0), 0.0);
    // Not a loop, which some drivers find too long to unroll. The headings must be constants.
    add_sector(sectors, 0);
    add_sector(sectors, 1);
    add_sector(sectors, 2);
    add_sector(sectors, 3);
    add_sector(sectors, 4);
    add_sector(sectors, 5);
    add_sector(sectors, 6);
    add_sector(sectors, 7);
    return max(base + sectors.sum / sectors.total, min(base, 0.0));
}
