// Each cell of a world-space grid may hold a dot, and blue noise says which do first. Two grids an octave apart
// share the dots between them, so that their number on screen stays the same.
#include "effects/halftones/surface_chart.glsl"

// `filled` is the share of cells that hold a dot. Dots are round on screen, however the surface slants.
float dots(Chart chart, mat2 to_pixels, float side, float filled) {
    const float most_jitter = 0.3;                  // in cells
    const vec2 scramble = vec2(317.3, 571.7);       // makes two random numbers of a rank
    const float growth = 0.25, least_growth = 0.02; // the span of tones over which a dot grows to its size
    const float onset = 50.0;                       // the first dots grow from nothing, so that white stays clean
    vec2 place = chart.place / side - 0.5;
    ivec2 nearest = ivec2(floor(place));
    float coverage = 0.0;
    for (int i = 0; i < 4; ++i) {
        ivec2 corner = ivec2(i & 1, i >> 1);
        float rank = texelFetch(ranks, (nearest + corner) & (textureSize(ranks, 0) - 1), 0).r;
        vec2 jitter = 2.0 * most_jitter * fract(rank * scramble) - most_jitter;
        float apart = side * length(to_pixels * (fract(place) - vec2(corner) - jitter));
        float grown = clamp((filled - rank) / (growth * filled + least_growth) + 0.5, 0.0, 1.0) * min(onset * filled, 1.0);
        float radius = 0.5 * weight * spacing * sqrt(grown);
        coverage = max(coverage, clamp(radius + 0.5 - apart, 0.0, 1.0) * min(2.0 * radius, 1.0));
    }
    return coverage;
}

float effect(ivec2 pixel) {
    const float least_fit = 0.6;      // a cell's narrowest side on screen, in spacings
    const float handover_start = 0.3; // the share of the octave after which the coarser grid takes over
    Chart chart = chart_at(pixel_center(pixel), is_background(depth) ? 1.0 : depth, packed_normal);
    mat2 slopes = chart.per_pixel;
    float area = max(abs(determinant(slopes)), 1e-30);
    mat2 to_pixels = mat2(slopes[1].y, -slopes[0].y, -slopes[1].x, slopes[0].x) * (1.0 / area);

    // On a steep slant cells grow, so that a dot still fits into one.
    float steepest = max(length(vec2(slopes[0].x, slopes[1].x)), length(vec2(slopes[0].y, slopes[1].y)));
    vec2 octave = chart_octave(spacing * max(sqrt(area), least_fit * steepest));
    float filled = chart_darkness(tone, tones) * octave.x * octave.x / (area * spacing * spacing);
    float coarse = smoothstep(handover_start, 1.0, octave.y);
    float coverage = max(dots(chart, to_pixels, octave.x, filled * (1.0 - coarse)),
                         dots(chart, to_pixels, 2.0 * octave.x, 4.0 * filled * coarse));
    return is_background(depth) ? 0.0 : coverage;
}
