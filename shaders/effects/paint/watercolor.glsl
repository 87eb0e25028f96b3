// Bousseau et al., "Interactive watercolor rendering with temporal coherence and abstraction", 2006: every trait of
// the medium is a change in the density of pigment.
#include "effects/paint/grain.glsl"

// The paper's randomness at three sizes. Each channel is a field of its own, with a deviation of about 1.
struct Sheet {
    vec4 specks;  // x: where pigment settles
    vec4 ripples; // xy: how edges stray; zw: which way wet paint runs
    vec4 pools;   // x: where the paper is wet; y: how thickly a wash dries; z: where tide lines form
};

// Specks belong to the paper, and never ride on the surfaces.
Sheet sheet_at(vec2 position, vec4 riding_ripples, vec4 riding_pools) {
    const vec3 turns = vec3(0.4, 1.1, 2.3);                 // any three that differ
    const float rippled_shore = 0.3, speckled_shore = 0.06; // the finer fields fray a pool's border
    vec2 on_sheet = canvas_position(position) / frame.pixel_scale;
    vec4 specks = grain_at(grains, on_sheet, sizes.x, turns.x);
    vec4 ripples = rides == 1 ? grain_of(riding_ripples) : grain_at(grains, on_sheet, sizes.y, turns.y);
    vec4 pools = rides == 1 ? grain_of(riding_pools) : grain_at(grains, on_sheet, sizes.z, turns.z);
    return Sheet(specks, ripples, pools + rippled_shore * ripples.zwxy + speckled_shore * specks);
}

// How far the brush has strayed, in units of `wobble`. The limit is the reach that watercolor.cpp declares.
vec2 stray(Sheet sheet) {
    const float waver = 0.6, tremor = 0.25, limit = 2.0;
    return clamp(waver * sheet.ripples.xy + tremor * sheet.specks.zw, -limit, limit);
}

// Where wet paint has run from, in units of `bleed`.
vec2 seepage(Sheet sheet) {
    const float current = 0.3, feathering = 0.2;
    return clamp(current * sheet.ripples.zw + feathering * sheet.specks.xy, -1.0, 1.0);
}

float wetness_of(Sheet sheet) {
    const float damp = 0.2, soaked = 1.4; // so about two fifths of the paper are damp, and a tenth is soaked
    return smoothstep(damp, soaked, sheet.pools.x) * min(bleed, 1.0);
}

// Pigment runs into lighter washes far more than it leaves darker ones.
vec4 mingle(vec4 dry, vec4 wet, float wetness) {
    const float darkening_share = 0.9, lightening_share = 0.35;
    return unpremultiply(mix(dry, wet, wetness * (luma(wet.rgb) < luma(dry.rgb) ? darkening_share : lightening_share)));
}

// 1 along the edge of a wash that is darker than its surroundings. Little of that edge forms on wet paper.
float rim_of(vec4 dry, vec4 surroundings, float wetness) {
    const float rim_per_contrast = 5.0, lost_when_wet = 0.8;
    vec3 contrast = unpremultiply(surroundings).rgb - unpremultiply(dry).rgb;
    return min(rim_per_contrast * length(max(contrast, 0.0)), 1.0) * (1.0 - lost_when_wet * wetness);
}

// Where a pool stops, it leaves a dark line (1), and is pale behind it (below 0).
float tide_line(Sheet sheet) {
    const float outside = 0.9, crest = 1.0, inside = 1.5; // levels of the field
    const float drop = 1.4;                               // from the crest to the pale middle
    return smoothstep(outside, crest, sheet.pools.z) * (1.0 - drop * smoothstep(crest, inside, sheet.pools.z));
}

// The density of pigment, where 1 is that of the picture.
float density_of(Sheet sheet, float rim) {
    const float at_rim = 1.3, in_specks = 0.3, in_pools = 0.36, at_tide_line = 0.3; // in doublings
    return exp2(at_rim * edge_darkening * rim + in_specks * grain * sheet.specks.x +
                turbulence * (in_pools * sheet.pools.y + at_tide_line * tide_line(sheet)));
}

// Twice the pigment filters the light twice (Beer and Lambert). Water thins it, and leaves the lightest tones bare.
vec3 dried(vec3 wash, float density) {
    const float most_lightening = 0.12, most_thinning = 0.7;
    const float darkest = 1e-3; // keeps pow defined
    wash = min(wash * (1.0 + most_lightening * dilution), 1.0);
    return pow(max(wash, darkest), vec3(density * (1.0 - most_thinning * dilution)));
}

vec4 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel);
    Sheet sheet = sheet_at(position, ripple_field, pool_field);
    vec2 strayed = position + wobble * stray(sheet);
    float wetness = wetness_of(sheet);

    vec4 dry = source_bilinear(strayed);
    vec4 paint = mingle(dry, run_bilinear((position + bleed * seepage(sheet)) / run_scale), wetness);
    float rim = rim_of(dry, softened_bilinear(strayed / softened_scale), wetness);
    return vec4(dried(clamp(paint.rgb, 0.0, 1.0), density_of(sheet, rim)), paint.a);
}
