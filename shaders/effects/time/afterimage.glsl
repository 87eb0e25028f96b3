const float half_float_step = 1.0 / 1024.0; // a slower fade than this share would be rounded away for good

vec4 effect(ivec2 pixel) {
    float kept = frame.history > 0 ? exp2(-frame.time_step / max(half_life, 1e-6)) : 0.0;
    vec4 gap = last - source;
    vec4 left = max(min(abs(gap) * kept, abs(gap) - half_float_step * abs(last)), 0.0);
    vec4 faded = source + sign(gap) * left;
    if (trail == trail_light) {
        return max(source, faded);
    }
    // On a clear background, dark means what covers more.
    float cover = max(source.a, faded.a);
    vec3 shade = max(source.a - source.rgb, faded.a - faded.rgb);
    return trail == trail_dark ? vec4(cover - shade, cover) : faded;
}
