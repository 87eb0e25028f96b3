// Looks along each line, as a draughtsman would before inking it: a mark that leads nowhere is left out, a frail line
// gets one weight along its length, and crowded lines get thinner.
#include "effects/lines/outline_style.glsl"

// Follows the gaps between pixels from corner to corner. A corner is known by the pixel at its bottom left.
struct Walker {
    vec2 corner;
    vec2 heading; // zero once the line has ended
    vec4 fork;    // the corner and heading of the last way not taken, to go back to from a dead end
};

// What both walkers have seen.
struct Mark {
    vec2 low;
    vec2 high;
    float gaps;
    float frail_gaps;
    float frail_opacity;
    float silhouette_gaps;
    float forks;
    bool is_spur;
    float twice_area; // between the path and the chord that joins its ends
};

void note(inout Mark mark, vec2 corner, int bits) {
    mark.low = min(mark.low, corner);
    mark.high = max(mark.high, corner);
    mark.gaps += 1.0;
    mark.silhouette_gaps += line_kind(bits) == line_silhouette ? 1.0 : 0.0;
    mark.frail_gaps += is_frail(bits) ? 1.0 : 0.0;
    mark.frail_opacity += is_frail(bits) ? raw_line_opacity(bits) : 0.0;
}

// Of the ways right, up, left and down, a 1 for the one of most appeal, if any is open.
vec4 best_way(vec4 appeal) {
    return vec4(equal(appeal, vec4(max(max(max(appeal.x, appeal.y), max(appeal.z, appeal.w)), 1.0))));
}

// Goes straight over a crossing, and else takes the gap that leads farthest from the start.
void advance(inout Walker walker, inout Mark mark, vec2 start, float way) {
    const vec4 open_appeal = 100.0 + vec4(0.004, 0.003, 0.002, 0.001); // more than any pull, and never equal
    ivec2 corner = ivec2(walker.corner);
    vec4 here = edges(corner);
    vec4 lines = vec4(edges(corner + ivec2(1, 0)).z, edges(corner + ivec2(0, 1)).x, here.z, here.x);
    bool is_crossing = all(greaterThan(lines, vec4(0.0)));
    vec2 pull = is_crossing ? walker.heading : walker.corner - start + 0.6 * walker.heading;
    vec4 open = sign(lines * (1.0 + vec4(walker.heading, -walker.heading))) * dot(walker.heading, walker.heading);
    vec4 appeal = open * (open_appeal + vec4(pull, -pull));
    vec4 first = best_way(appeal);
    vec4 second = best_way(appeal * (1.0 - first));
    walker.fork = second != vec4(0.0) ? vec4(walker.corner, second.xy - second.zw) : walker.fork;
    mark.forks += second != vec4(0.0) && !is_crossing ? 1.0 : 0.0;

    bool goes_on = first != vec4(0.0);
    walker.heading = goes_on ? first.xy - first.zw : walker.fork.zw;
    walker.corner = (goes_on || walker.heading == vec2(0.0) ? walker.corner : walker.fork.xy) + walker.heading;
    walker.fork *= goes_on ? 1.0 : 0.0;
    mark.twice_area += way * determinant(mat2(walker.corner - start, walker.heading));
    if (goes_on) {
        note(mark, walker.corner, line_bits(vec2(dot(first, lines), 0.0)));
    }
}

// A mark is kept for its length, or because it goes round something thicker than a dash, as a small window's outline
// does. Even the firm gaps of a dash, at its ends and stairs, are a minority.
bool is_kept(Mark mark) {
    const float least_thickness = 1.25;
    vec2 box = mark.high - mark.low;
    float extent = length(box);
    float firmness = ramp(0.55, 0.3, mark.frail_gaps / mark.gaps);
    bool is_long = extent >= mix(shortest.x, shortest.y, firmness);
    bool is_thick = min(0.5 * abs(mark.twice_area), box.x * box.y) > least_thickness * extent;
    // Which way the walk takes through a knot of lines depends on its start, and half a knot is worse than all of it.
    bool is_knot = mark.forks > 1.0 && min(box.x, box.y) >= 2.0;
    return is_long || is_knot || (is_thick && mark.gaps > 1.4 * shortest.y);
}

// Crowded lines give up width first and opacity after that. Where they lie too close for the pixels to tell them
// apart, they widen again and merge into a tone, which has no moire.
vec2 thinned(float opacity, float width, float cover, float darkest) {
    const vec2 merging_gaps = vec2(3.0, 2.0);
    const float merged_width = 2.0;
    float excess = cover / darkest;
    float kept = inversesqrt(sqrt(1.0 + excess * excess * excess * excess));
    float thin = max(width * kept, 1.0);
    float amount = opacity * width * kept;
    float gap = opacity * width / max(cover, 1e-4);
    float merging = ramp(merging_gaps.x, merging_gaps.y, gap) * ramp(1.0, 0.8, kept);
    return mix(vec2(amount / thin, thin), vec2(amount / min(gap, merged_width), merged_width), merging);
}

Mark mark_through(vec2 pixel, vec2 along, int bits) {
    const float longest_spur = 2.0;
    Walker ahead = Walker(pixel, along, vec4(0.0));
    Walker behind = Walker(pixel - along, -along, vec4(0.0));
    Mark mark = Mark(behind.corner, behind.corner, 0.0, 0.0, 0.0, 0.0, 0.0, false, 0.0);
    note(mark, pixel, bits);
    vec2 start = pixel - 0.5 * along;

    // Stairs are half again as long as the line that they make. Beyond the frame's border every line goes on.
    bool walks = bits >= 256;
    for (float walked = 0.0; walks; ++walked) {
        advance(ahead, mark, start, 1.0);
        behind.heading = ahead.corner == behind.corner ? vec2(0.0) : behind.heading;
        advance(behind, mark, start, -1.0);
        bool closed = ahead.corner == behind.corner;
        // A stub that juts out from another line is a stair of one that the depth shows only in part.
        bool has_ended = ahead.heading == vec2(0.0) || behind.heading == vec2(0.0);
        mark.is_spur = walked < longest_spur && has_ended && !closed && mark.forks > 0.0;
        walks = !closed && !mark.is_spur && walked < 1.5 * shortest.x && !is_kept(mark) && (ahead.heading != vec2(0.0) || behind.heading != vec2(0.0));
    }
    return mark;
}

// The line to draw for a raw one, which lies on the pixel's top if it is flat, and else on its right.
int tidied(ivec2 pixel, bool is_flat, int bits, float darkest, float full_width) {
    const float evenness = 0.7; // how far a frail line's opacity is drawn toward its mean
    Mark mark = mark_through(vec2(pixel), is_flat ? vec2(1.0, 0.0) : vec2(0.0, 1.0), bits);
    float opacity = raw_line_opacity(bits);
    opacity = is_frail(bits) ? mix(opacity, mark.frail_opacity / max(mark.frail_gaps, 1.0), evenness) : opacity;
    vec2 style = vec2(opacity, line_width_share(bits) * widest);
    if (thins == 1) {
        vec4 covers = crowding_bilinear(pixel_center(pixel) * output_scale / crowding_scale);
        vec2 cover = is_flat ? covers.zw : covers.xy;
        // A silhouette gives way only to other silhouettes, and less.
        const float silhouette_room = 1.4;
        bool is_deep = line_kind(bits) == line_silhouette && style.y > 0.97 * full_width;
        float stands_out = is_deep ? 1.0 : ramp(0.5, 0.9, mark.silhouette_gaps / mark.gaps);
        style = thinned(style.x, style.y, mix(cover.x, cover.y / silhouette_room, stands_out), darkest);
    }
    opacity = is_kept(mark) && !mark.is_spur ? min(style.x, 1.0) : 0.0;
    return line_bits(make_line(line_kind(bits), opacity, min(style.y / widest, 1.0)));
}
