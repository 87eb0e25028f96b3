// Last pass: covers the pixel by the nearest of the segments that its column's rows have found.
#include "effects/lines/outline_segment.glsl"
#include "lib/noise.glsl"

// How much the segment that a pixel holds covers a point, as the bits of a float, whose order they keep. The lowest two
// give way to the line's kind.
int cover_by(ivec2 holder, vec2 point, float full_width) {
    Segment segment = unpack_segment(uvec2(segments(holder)), is_wide == 1);
    float inside = 0.5 + 0.5 * max(full_width * line_width_share(segment.line), 1.0) - segment_distance(segment, point);
    // Where two lines both cover the point, the one that it lies deeper in shows.
    float share = (clamp(inside, 0.0, 1.0) + 1e-5 * inside) * line_opacity(segment.line);
    return floatBitsToInt(share) & ~3 | line_kind(segment.line);
}

// The line's colour and coverage at a point near the centre of the sample `home`.
vec4 line_at(ivec2 home, vec2 off_center, float full_width, vec4 of_borders) {
    // A flat edge is held by the pixel below it, so the rows reach one farther down than up.
    int best = max(max(cover_by(home, off_center, full_width), cover_by(home - ivec2(0, 1), off_center + vec2(0, 1), full_width)), 0);
    int row = 1;
    do {
        best = max(best, max(cover_by(home + ivec2(0, row), off_center - vec2(0, row), full_width),
                             cover_by(home - ivec2(0, row + 1), off_center + vec2(0, row + 1), full_width)));
    } while (++row <= last_row);
    int kind = best & 3;
    vec4 color = kind == line_silhouette ? silhouette_color : kind == line_border ? of_borders : crease_color;
    return vec4(color.rgb, color.a * min(intBitsToFloat(best & ~3), 1.0));
}

// `shift` is in pixels, and `full_width` in samples.
vec4 stroke_at(ivec2 pixel, vec2 shift, float full_width, vec4 of_borders) {
    shift *= float(fineness);
    vec2 whole = floor(shift + 0.5);
    ivec2 home = fineness * pixel + ivec2(whole);
    if (fineness == 1) {
        return line_at(home, shift - whole, full_width, of_borders);
    }
    vec4 sum = vec4(0.0);
    for (int i = 0; i < fineness * fineness; ++i) {
        sum += premultiply(line_at(home + ivec2(i % fineness, i / fineness), shift - whole, full_width, of_borders));
    }
    return unpremultiply(sum / float(fineness * fineness));
}

// In -1..1, for the first stroke (xy) and, in waves of half the length, for the second.
vec4 waver(ivec2 pixel) {
    vec2 place = canvas_position(pixel_center(pixel)) / wobble_length;
    return 2.0 * (on_surfaces ? riding_waves : vec4(value_noise(place, 0).xy, value_noise(2.0 * place, 1).xy)) - 1.0;
}

vec4 effect(ivec2 pixel) {
    const float second_width = 0.6; // as a share of the first stroke's
    vec4 waves = wobbles == 1 ? waver(pixel) : vec4(0.0);
    vec4 first = stroke_at(pixel, wobble * waves.xy, widest, border_color);
    if (retraces == 0) {
        return first;
    }
    vec4 second = stroke_at(pixel, farthest_wobble * waves.zw, second_width * widest, vec4(0.0));
    return unpremultiply(premultiply(first) + (1.0 - first.a) * retrace * premultiply(second));
}
