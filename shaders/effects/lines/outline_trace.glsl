// Finds the line in this row that comes nearest to covering the pixel, and works out where it
// really lies from the staircase that it makes, as in Reshetov, "Morphological Antialiasing", 2009.
// The last pass then has only a column to search, so the cost grows with the width and not with its square.
#include "effects/lines/outline_segment.glsl"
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

// The distances, ahead and behind, to the first pixel past the edge's run, up to `longest_run`. A straight edge never
// comes back to a row that it has left, so the search can double its stride and then halve the gap.
ivec2 run_lengths(ivec2 start, ivec2 along, bool is_flat) {
    const int probes = 5;
    ivec2 inside = ivec2(0);
    ivec2 outside = ivec2(longest_run);
    for (int i = 0; i < probes; ++i) {
        ivec2 probe = min(2 * inside + 1, (inside + outside) >> 1);
        bvec2 continues = bvec2(has_edge(start + probe.x * along, is_flat), has_edge(start - probe.y * along, is_flat));
        inside += (probe - inside) * ivec2(continues);
        outside = probe + (outside - probe) * ivec2(continues);
    }
    return inside + 1;
}

// Which way the edge steps where its run has ended: -0.5, 0 or 0.5.
float step_at(ivec2 end, ivec2 across, bool is_flat) {
    return (has_edge(end + across, is_flat) ? 0.5 : 0.0) - (has_edge(end - across, is_flat) ? 0.5 : 0.0);
}

// Whether an upright edge of one pixel juts out from a longer one, which goes on above and below it.
bool is_upright_tooth(ivec2 pixel) {
    return (has_edge(pixel + ivec2(1, 1), false) && has_edge(pixel + ivec2(1, -1), false)) ||
           (has_edge(pixel + ivec2(-1, 1), false) && has_edge(pixel + ivec2(-1, -1), false));
}

uvec2 effect(ivec2 pixel) {
    Find best = consider(pixel, 0, Find(no_rank, 0, vec4(0.0), false));
    int column = 1;
    do {
        best = consider(pixel, column, consider(pixel, -column, best));
    } while (++column <= radius);
    if (best.rank == no_rank) {
        skip();
    }

    // An upright edge of one pixel is only the step of a flat one, which knows the slope.
    ivec2 found = pixel + ivec2(best.column, 0);
    vec4 right = edges(found + ivec2(1, 0));
    bool is_step = !best.is_flat && edges(found + ivec2(0, 1)).x + edges(found - ivec2(0, 1)).x == 0.0;
    is_step = is_step && !(fineness > 1 && is_upright_tooth(found));
    bool use_right = is_step && right.z > 0.0 && (best.lines.z == 0.0 || best.column < 0);
    found.x += use_right ? 1 : 0;
    vec4 lines = use_right ? right : best.lines;
    bool is_flat = best.is_flat || (is_step && lines.z > 0.0);

    ivec2 along = is_flat ? ivec2(1, 0) : ivec2(0, 1);
    ivec2 runs = run_lengths(found, along, is_flat);
    float ahead = step_at(found + runs.x * along, along.yx, is_flat);
    float behind = step_at(found - runs.y * along, along.yx, is_flat);

    // The true edge passes through the middle of each step. Where both ends step the same way, it turns back.
    float span = float(runs.x + runs.y - 1);
    float off_center = 0.5 * float(runs.y - runs.x);
    bool turns_back = ahead * behind > 0.0;
    float slope = (turns_back ? sign(off_center) * 2.0 * ahead : ahead - behind) / span;
    float offset = slope * off_center + (turns_back ? 0.0 : 0.5 * (ahead + behind));

    vec2 center = vec2(along.yx) * (0.5 + offset);

    // A run of one is a stair of a diagonal. Both its edges stand for one segment, between their middles.
    if (span == 1.0 && turns_back && fineness > 1) {
        // A tooth of a multisampled edge, which truly runs halfway up it.
        center = vec2(along.yx) * (0.5 + ahead);
    } else if (span == 1.0) {
        slope = sign(ahead - behind);
        center = is_flat && !best.is_flat ? vec2(use_right ? -0.25 : 0.25, 0.25) : 0.5 * vec2(along.yx);
    }

    // An edge that leads nowhere is the stair of a longer one, or belongs to a lone pixel.
    bool is_lone = span == 1.0 && ahead == 0.0 && behind == 0.0;
    int line = tidied(found, is_flat, line_bits(is_flat ? lines.zw : lines.xy), max_coverage, silhouette_width * float(fineness));
    return is_lone || best.rank == no_rank ? uvec2(0u) : pack_segment(Segment(center + vec2(found - pixel), slope, is_flat, line));
}
