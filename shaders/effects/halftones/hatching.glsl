// Strokes lie at the multiples of a power of two in world units, so those of a coarser octave are among those of a
// finer one: the nesting of Praun et al., "Real-Time Hatching", 2001, with no texture.
#include "effects/halftones/surface_chart.glsl"

const float waver_length = 14.0; // in spacings

// Two smooth waves of period 1, in -1..1.
vec2 waves(vec2 phase) {
    vec2 ramp = 2.0 * fract(phase) - 1.0;
    return 4.0 * ramp * (1.0 - abs(ramp));
}

// Two numbers in 0..1 that belong to the stroke at this coordinate, in whichever octave it is met.
vec2 character(float coordinate) {
    uint bits = floatBitsToUint(abs(coordinate));
    bits = (bits ^ bits >> 15u) * 0x2c1b3c6du;
    bits = (bits ^ bits >> 13u) * 0x297a2d39u;
    return vec2(ivec2(bits >> 20u, bits >> 8u & 0xfffu)) * (1.0 / 4096.0);
}

// `share` is the part of the surface that this set of strokes inks.
float strokes_along(Chart chart, vec2 along, vec2 across, float share) {
    const float widest_gap = 1.3;                 // in spacings, before an octave's gaps are halved
    const vec2 wave_rates = vec2(0.61, 1.0);      // of a stroke's sideways waver and of its swelling, out of step
    const float slowest = 0.6, rate_spread = 0.8; // each stroke scales those by a number of its own
    const float handover_start = 0.45;            // as a share of the octave
    const float most_swell = 0.7;                 // as a share of the width
    const float most_stray = 0.14;                // in spacings
    float slope = max(length(across * chart.per_pixel), 1e-18);
    vec2 octave = chart_octave(widest_gap * spacing * slope);
    float gap = octave.x / slope;
    float place = dot(chart.place, across) / octave.x;
    float nearest = floor(place + 0.5);

    vec2 own = character(nearest * octave.x);
    vec2 run = chart_octave(waver_length * spacing * length(along * chart.per_pixel));
    vec2 phase = dot(chart.place, along) / run.x * wave_rates * (slowest + rate_spread * own.yx);
    vec2 waver = roughness * mix(waves(phase + own), waves(0.5 * phase + own), run.y);

    // Odd strokes hand their ink to the even ones before the octave ends.
    float odd = 1.0 - smoothstep(handover_start, 1.0, octave.y);
    float width = 2.0 * share * gap * (fract(0.5 * nearest) > 0.25 ? odd : 1.0) / (1.0 + odd);
    width *= 1.0 + most_swell * waver.y + roughness * (own.x - 0.5);
    float apart = abs((place - nearest) * gap + most_stray * spacing * waver.x);
    float covered = clamp(min(0.5 * width + 0.5 - apart, width), 0.0, 1.0);
    // A stroke as wide as its gap would lose the soft rim that falls to its neighbour.
    return max(covered, 2.0 * share - 1.0);
}

float effect(ivec2 pixel) {
    Chart chart = chart_at(pixel_center(pixel), depth, packed_normal);
    float sets = chart_darkness(tone, tones) * float(strokes.length());
    float blank = 1.0;
    for (int i = 0; i < strokes.length(); ++i) {
        blank *= 1.0 - strokes_along(chart, strokes[i].xy, strokes[i].zw, weight * clamp(sets - float(i), 0.0, 1.0));
    }
    return is_background(depth) ? 0.0 : 1.0 - blank;
}
