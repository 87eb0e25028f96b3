// Lines and stripes are plain cosines. They have no overtones, so they make no moire where the tube bends them.
#include "effects/screen/within_canvas.glsl"

const float stripe_period = 0.75; // of a red, a green and a blue one, in spacings
const float white_gap = 0.45;     // how dark the gaps of a white line are beside those of a dim one

// What is left of a wave of this many pixels. One that the pixels cannot hold fades out.
float resolved(float period) {
    return smoothstep(1.5, 2.5, period);
}

// The light of a scan line: the mean over its height.
vec4 line_at(float x, float line) {
    vec2 middle = vec2(x, (line + 0.5) * spacing) - frame.canvas_offset;
    vec2 quarter = vec2(0.0, 0.25 * spacing);
    return 0.5 * (source_bilinear(within_canvas(middle - quarter)) + source_bilinear(within_canvas(middle + quarter)));
}

// How much of a pixel lies on the tube.
float on_tube(vec2 outward, vec2 half_size) {
    float rounding = 2.0 * corners * min(half_size.x, half_size.y);
    vec2 beyond = abs(outward) - half_size + rounding;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - rounding;
    return clamp(0.5 - outside, 0.0, 1.0);
}

vec4 effect(ivec2 pixel) {
    vec2 position = canvas_position(pixel_center(pixel));
    vec2 half_size = 0.5 * frame.canvas_size;
    vec2 unit = position / half_size - 1.0;
    vec2 outward = half_size * unit * (1.0 + bulge * unit.yx * unit.yx);
    vec2 shown = half_size + outward;

    float lines = shown.y / spacing - 0.5;
    float below = floor(lines);
    float wave = cos(pi * (lines - below));
    vec4 color = mix(line_at(shown.x, below + 1.0), line_at(shown.x, below), 0.5 + 0.5 * wave);

    vec3 gaps = scanlines * resolved(spacing) * mix(vec3(1.0), vec3(white_gap), clamp(color.rgb, 0.0, 1.0));
    color.rgb *= 1.0 + gaps * (2.0 * wave * wave - 1.0);
    float period = stripe_period * spacing;
    color.rgb *= 1.0 + stripes * resolved(period) * cos(2.0 * pi * (fract(position.x / period) - vec3(1.0, 3.0, 5.0) / 6.0));
    color.rgb *= 1.0 - vignette * 0.25 * dot(unit, unit) * dot(unit, unit);
    return color * on_tube(outward, half_size);
}
