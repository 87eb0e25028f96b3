// Gooch, Gooch, Shirley and Cohen, "A non-photorealistic lighting model for automatic technical
// illustration", 1998. Shadows cool a surface a little past facing sideways, which keeps its form.

vec4 warm_tone = material_values[2]; // alpha is the share of the base colour
vec4 cool_tone = material_values[3];

const float shadow_cooling = 0.5;

vec3 shade(inout Surface surface) {
    float facing = 0.0;
    float total = 1e-6;
    for (int i = 0; i < light_count(); ++i) {
        Incidence incoming = incidence(i, surface);
        float cosine = dot(surface.normal, incoming.direction);
        float strength = luma(scene.lights[i].color);
        float arriving = min(luma(incoming.light), strength);
        facing += cosine * (cosine > 0.0 ? arriving - shadow_cooling * (strength - arriving) : strength);
        total += strength;
    }
    vec4 tone = mix(cool_tone, warm_tone, 0.5 + 0.5 * facing / total);
    return tone.rgb + tone.a * surface.color.rgb;
}
