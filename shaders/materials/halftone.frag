// A threshold pattern that is fixed to the mesh, inked by the lack of light.
#include "materials/pattern.glsl"

vec4 ink = material_values[2];
vec4 screen = material_values[3]; // the size of a cell in units and in pixels; its cosine and sine
vec4 style = material_values[4];  // the pattern, the softness, and whether it follows the UVs
layout(binding = 6) uniform sampler2D pattern_map;

const float paper_white = 1.15; // light that leaves the paper bare

float threshold(vec2 place) {
#ifdef PATTERN_MAP
    return textureLod(pattern_map, fract(place), 0.0).r;
#else
    return style.x == 0.0 ? dot_threshold(place) : style.x == 1.0 ? line_threshold(place.y) : crosshatch_threshold(place);
#endif
}

vec3 shade(inout Surface surface) {
    const float level_lead = 0.2;                       // in octaves, so that cells straddle the size asked for
    const float melt_start = 0.6, melt_end = 0.75;      // as shares of the octave
    const float most_ink = 0.7;                         // the pattern still shows in full shade
    const float shared_dots = 0.25, shared_lines = 0.5; // the marks that remain at twice the size
    const float melt_onset = 8.0;
    mat2x3 axes = planar_axes(surface.normal);
    mat2x3 steps = mat2x3(dFdx(offset), dFdy(offset));
    mat2 uv_steps = mat2(dFdx(uv.xy), dFdy(uv.xy));
    bool use_uvs = style.z > 0.0;
    vec2 place = mat2(screen.z, -screen.w, screen.w, screen.z) * (use_uvs ? uv.xy : surface.position * axes);
    mat2 place_steps = use_uvs ? uv_steps : transpose(axes) * steps;
    float density = use_uvs ? sqrt(abs(determinant(uv_steps)) / max(length(cross(steps[0], steps[1])), 1e-30)) : 1.0;

    // An automatic cell is a power of two, so it stays put as the camera moves, and melts into the next.
    float level = log2(max(screen.x > 0.0 ? screen.x : screen.y * pixel_size_at(offset) * density, 1e-20));
    float cell = screen.x > 0.0 ? screen.x : exp2(floor(level + level_lead));
    float melt = screen.x > 0.0 ? 0.0 : smoothstep(melt_start, melt_end, fract(level + level_lead));

    float light = luma(ambient_light(surface.normal) + direct_light(surface));
    float coverage = most_ink * clamp(1.0 - light / paper_white, 0.0, 1.0);
    float blur = max(length(place_steps[0]), length(place_steps[1])) / cell + 1e-4;
    vec2 thresholds = vec2(threshold(place / cell), threshold(place / (2.0 * cell)));
    vec2 blurs = max(vec2(blur, 0.5 * blur), 0.5 * style.y);
#ifdef PATTERN_MAP
    float amount = mix(inked(thresholds.x, coverage, blurs.x), inked(thresholds.y, coverage, blurs.y), melt);
#else
    // The marks that both sizes share grow as the others shrink, which keeps the tone.
    float shared_marks = (style.x == 0.0 ? shared_dots : shared_lines) * min(melt_onset * melt, 1.0);
    float amount = max(inked(thresholds.x, coverage * (1.0 - melt), blurs.x), inked(thresholds.y, coverage * mix(shared_marks, 1.0, melt), blurs.y));
#endif
    return mix(surface.color.rgb, ink.rgb, amount * ink.a);
}
