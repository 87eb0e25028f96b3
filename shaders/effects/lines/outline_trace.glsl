// Finds the line in this row that comes nearest to covering the pixel, and works out where it
// really lies from the staircase that it makes, as in Reshetov, "Morphological Antialiasing", 2009.
// The last pass then has only a column to search, so the cost grows with the width and not with its square.
#include "effects/lines/outline_segment.glsl"
#insert "effects/lines/outline_runs.glsl"
#insert "effects/lines/outline_tidy.glsl"

const float no_rank = 1e9;

struct Find {
    float rank;
    int column;
    vec4 lines; // upright, on that pixel's right; and flat, on its top
    bool is_flat;
};

// Ranking by distance squared less radius squared lets lines of different widths overlap rightly.
float rank(vec2 line, float gap) {
    float reach = 0.5 + 0.5 * widest * line.y;
    return line.x == 0.0 ? no_rank : gap * gap - reach * reach - line.x;
}

Find consider(ivec2 pixel, int column, Find best) {
    vec4 lines = edges(pixel + ivec2(column, 0));
    // An upright edge wins over the step that joins it to the next.
    float upright = rank(lines.xy, float(column) + 0.5);
    float level = rank(lines.zw, abs(float(column)) + 0.55);
    bool better = min(upright, level) < best.rank;
    return Find(min(min(upright, level), best.rank), better ? column : best.column, better ? lines : best.lines,
                better ? level < upright : best.is_flat);
}

bool has_edge(ivec2 pixel, bool is_flat) {
    vec4 lines = edges(pixel);
    return (is_flat ? lines.z : lines.x) > 0.0;
}

// Whether an upright edge of one pixel juts out from a longer one, which goes on above and below it.
bool is_upright_tooth(ivec2 pixel) {
    return (has_edge(pixel + ivec2(1, 1), false) && has_edge(pixel + ivec2(1, -1), false)) ||
           (has_edge(pixel + ivec2(-1, 1), false) && has_edge(pixel + ivec2(-1, -1), false));
}

// An upright edge of one pixel is only the step of a flat one, which knows the slope. Two flat edges a pixel apart may take
// their steps together, which makes an upright edge of two pixels with flat ones through its middle.
bool is_step_of_flat(ivec2 pixel) {
    const ivec2 up = ivec2(0, 1);
    bool goes_up = has_edge(pixel + up, false);
    bool goes_down = has_edge(pixel - up, false);
    if (fineness > 1) {
        return !goes_up && !goes_down && !is_upright_tooth(pixel);
    }
    ivec2 middle = goes_up ? pixel : pixel - up;
    bool is_double = !has_edge(goes_up ? pixel + 2 * up : pixel - 2 * up, false) && has_edge(middle, true) && has_edge(middle + up.yx, true);
    return goes_up == goes_down ? !goes_up : is_double;
}

output_type effect(ivec2 pixel) {
    if (nearby(pixel >> ivec2(2, 1)) == 0u) {
        skip();
    }
    Find best = consider(pixel, 0, Find(no_rank, 0, vec4(0.0), false));
    int column = 1;
    do {
        best = consider(pixel, column, consider(pixel, -column, best));
    } while (++column <= radius);

    ivec2 found = pixel + ivec2(best.column, 0);
    vec4 right = edges(found + ivec2(1, 0));
    bool is_step = !best.is_flat && is_step_of_flat(found);
    bool use_right = is_step && right.z > 0.0 && (best.lines.z == 0.0 || best.column < 0);
    found.x += use_right ? 1 : 0;
    vec4 lines = use_right ? right : best.lines;
    bool is_flat = best.is_flat || (is_step && lines.z > 0.0);

    Run run = run_through(found, is_flat);
    vec2 runs = vec2(run.lengths);
    float ahead = run.steps.x;
    float behind = run.steps.y;

    // The true edge passes through the middle of each step. Where both ends step the same way, it turns back.
    float span = runs.x + runs.y - 1.0;
    float off_center = 0.5 * (runs.y - runs.x);
    bool turns_back = ahead * behind > 0.0;
    float slope = (turns_back ? sign(off_center) * 2.0 * ahead : ahead - behind) / span;
    float offset = 0.5 + slope * off_center + (turns_back ? 0.0 : 0.5 * (ahead + behind));
    float aside = 0.0;

    // A run of one is a stair of a diagonal. Both its edges stand for one segment, between their middles.
    if (span == 1.0 && turns_back && fineness > 1) {
        // A tooth of a multisampled edge, which truly runs halfway up it.
        offset = 0.5 + ahead;
    } else if (span == 1.0) {
        bool stands_for_both = is_flat && !best.is_flat;
        slope = sign(ahead - behind);
        offset = stands_for_both ? 0.25 : 0.5;
        aside = !stands_for_both ? 0.0 : use_right ? -0.25 : 0.25;
    }

    // An edge that leads nowhere is the stair of a longer one, or belongs to a lone pixel.
    bool is_lone = span == 1.0 && ahead == 0.0 && behind == 0.0;
    int line = tidied(found, is_flat, line_bits(is_flat ? lines.zw : lines.xy), max_coverage, silhouette_width * float(fineness));
    Segment segment = Segment(float(found.x - pixel.x) + aside, clamp(offset, 0.0, 1.0), clamp(slope, -1.0, 1.0), is_flat, line);
    return output_type(is_lone || best.rank == no_rank ? uvec2(0u) : pack_segment(segment));
}
