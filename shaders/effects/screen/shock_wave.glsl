// At u half-widths outside the ring's middle, a pixel shows what lies u (1 - u^2)^2 of them farther in. That curve is
// nowhere steeper than 1, so the picture never folds over.
#include "effects/screen/within_canvas.glsl"

vec4 effect(ivec2 pixel) {
    vec2 origin = center * frame.canvas_size - frame.canvas_offset;
    float in_view = 1.0;
    if (in_world) {
        vec4 clip = frame.projection * (frame.view * vec4(position, 1.0));
        origin = clamp(0.5 + 0.5 * clip.xy / max(clip.w, 1e-9), -1e6, 1e6) * vec2(frame.size);
        in_view = step(1e-9, clip.w);
    }
    float gone = fract(progress + rate * frame.time);
    float ring = gone * radius * frame.canvas_size.y;

    vec2 outward = pixel_center(pixel) - origin;
    float apart = max(length(outward), 1e-3);
    // A young ring is as narrow as it must be to leave its own centre alone.
    float extent = clamp(ring, 1e-6, half_width);
    float u = clamp((apart - ring) / extent, -1.0, 1.0);
    float bend = in_view * strength * (1.0 - gone * gone) * extent * u * (1.0 - u * u) * (1.0 - u * u);
    return source_bilinear(within_canvas(pixel_center(pixel) - outward * (bend / apart)));
}
