// Direct light in bands with anti-aliased borders, over an ambient light that has no gradient.

vec4 toon = material_values[2]; // steps between the bands, and the strength of the highlight

const float highlight_cosine = 0.992;

// A step from 0 to 1 that is one pixel wide.
float crisp(float past_edge, float change) {
    return clamp(0.5 + past_edge / max(change, 1e-5), 0.0, 1.0);
}

vec3 shade(inout Surface surface) {
    const float dimmest_glint = 0.1; // a weaker light makes no highlight
    const float band_lead = 0.7;     // a band starts this share of a step before the light reaches its tone
    const float widest_rim = 0.005;  // of the highlight, in cosine, or a crease would catch it
    vec3 direct = vec3(0.0);
    float gloss = 0.0;
    for (int i = 0; i < light_count(); ++i) {
        Incidence incoming = incidence(i, surface);
        vec3 light = incoming.light * max(dot(surface.normal, incoming.direction), 0.0);
        vec3 halfway = unit_or(incoming.direction + surface.to_eye, surface.normal);
        direct += light;
        gloss = max(gloss, luma(light) > dimmest_glint ? dot(surface.normal, halfway) : 0.0);
    }
    float level = luma(direct) * toon.x + band_lead;
    float band = max(round(level), 1.0);
    band += crisp(level - band, fwidth(level)) - 1.0;
    vec3 hue = direct / max(luma(direct), 1e-5);

    // A flat face would flash as a whole, so only curved ones get the highlight.
    float curved = step(1e-4, length(fwidth(surface.normal)));
    float highlight = toon.y * curved * crisp(gloss - highlight_cosine, min(fwidth(gloss), widest_rim));
    return surface.color.rgb * (ambient_light(vec3(0.0)) + hue * band / toon.x) + highlight;
}
