// Last pass: covers the pixel by the nearest of the segments that its column's rows have found.
#include "effects/lines/outline_segment.glsl"
#include "lib/noise.glsl"
#include "lib/surface_noise.glsl"

struct Cover {
    float strength;
    float share;
    int line;
};

void consider(vec2 position, ivec2 holder, inout Cover best) {
    Segment segment = unpack_segment(segments(holder));
    float inside = 0.5 + 0.5 * widest * line_width_share(segment.line) - segment_distance(segment, position - pixel_center(holder));
    float share = clamp(inside, 0.0, 1.0) * line_opacity(segment.line);
    // Where two lines both cover the pixel, the one that it lies deeper in shows.
    float strength = share * (1.0 + 1e-4 * inside);
    if (strength > best.strength) {
        best = Cover(strength, share, segment.line);
    }
}

// In -1..1. A silhouette belongs to the nearer surface, so that one is looked for as far as the line may stray.
vec2 waver(ivec2 pixel) {
    vec2 position = pixel_center(pixel);
    if (!on_surfaces) {
        return 2.0 * value_noise(canvas_position(position) / wobble_length, 0).xy - 1.0;
    }
    ivec2 aside = ivec2((radius + fineness - 1) / fineness + int(wobble), 0);
    float nearest = min(min(depth(pixel + aside), depth(pixel - aside)), min(depth(pixel + aside.yx), depth(pixel - aside.yx)));
    nearest = min(nearest, depth(pixel));
    const float like_value_noise = 0.8;
    return is_background(nearest) ? vec2(0.0)
                                  : clamp(like_value_noise * surface_waves(surface_place(position, nearest, 1.4 * wobble_length)), -1.0, 1.0);
}

// The line's colour and coverage at a position among the samples.
vec4 line_at(vec2 position) {
    // A flat edge is held by the pixel below it, so the rows reach one farther down than up.
    ivec2 home = ivec2(floor(position));
    Cover best = Cover(0.0, 0.0, 0);
    consider(position, home, best);
    consider(position, home - ivec2(0, 1), best);
    int row = 1;
    do {
        consider(position, home + ivec2(0, row), best);
        consider(position, home - ivec2(0, row + 1), best);
    } while (++row <= radius);
    int kind = line_kind(best.line);
    vec4 color = kind == line_silhouette ? silhouette_color : kind == line_border ? border_color : crease_color;
    return vec4(color.rgb, color.a * best.share);
}

vec4 effect(ivec2 pixel) {
    vec2 corner = float(fineness) * (vec2(pixel) + (wobbles == 1 ? wobble * waver(pixel) : vec2(0.0)));
    if (fineness == 1) {
        return line_at(corner + 0.5);
    }
    vec4 sum = vec4(0.0);
    for (int i = 0; i < fineness * fineness; ++i) {
        sum += premultiply(line_at(corner + pixel_center(ivec2(i % fineness, i / fineness))));
    }
    return unpremultiply(sum / float(fineness * fineness));
}
