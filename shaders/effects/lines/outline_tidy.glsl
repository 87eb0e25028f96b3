// Looks along each line, as a draughtsman would before inking it: a mark that leads nowhere is left out, a frail line
// gets one weight along its length, and crowded lines get thinner.
#include "effects/lines/outline_style.glsl"

// Follows the gaps between pixels from corner to corner. Corners count from the one where the walk began, and each is
// known by the pixel at its bottom left.
struct Walker {
    ivec2 corner;
    ivec2 heading; // zero once the line has ended
    ivec2 fork;    // the corner of the last way not taken, to go back to from a dead end
    int other_way; // that way
};

// What both walkers have seen.
struct Mark {
    ivec2 low;
    ivec2 high;
    int gaps;
    int frail_gaps;
    int frail_opacity; // summed, in steps
    int silhouette_gaps;
    int forks;
    int swept; // four times the area between the path and the chord that joins its ends
    bool is_kept;
};

// A way out of a corner is one number, so that the greatest is the best. From the top it holds its appeal, its heading
// in two bits an axis, and the first byte of its line. It is 0 if there is no line, or if the walker came that way.
int way(ivec2 heading, float line, ivec2 pull, ivec2 came) {
    const int open_appeal = 4096; // more than any pull
    int appeal = open_appeal + heading.x * pull.x + heading.y * pull.y;
    int code = (heading.x & 3) << 2 | heading.y & 3;
    int back = heading.x != 0 ? heading.x * came.x : heading.y * came.y;
    return line > 0.0 && back >= 0 ? appeal << 12 | code << 8 | int(line * 255.0 + 0.5) : 0;
}

ivec2 heading_of(int way) {
    return ivec2(way << 20, way << 22) >> 30;
}

// `line` is the first byte of one, or 0.
void note(inout Mark mark, int line) {
    int frail = line >> 2 & 1;
    mark.gaps += min(line, 1);
    mark.silhouette_gaps += (line & 3) == line_silhouette ? 1 : 0;
    mark.frail_gaps += frail;
    mark.frail_opacity += line >> 3 & -frail;
}

// Goes straight over a crossing, and else takes the gap that leads farthest from the middle of the first, which lies half
// a step back `along`. Returns four times the area that the step sweeps about that middle.
int advance(inout Walker walker, inout Mark mark, ivec2 origin, ivec2 along) {
    ivec2 corner = origin + walker.corner;
    vec4 here = edges(corner);
    vec4 lines = vec4(edges(corner + ivec2(1, 0)).z, edges(corner + ivec2(0, 1)).x, here.z, here.x);
    bool is_crossing = all(greaterThan(lines, vec4(0.0)));
    ivec2 came = walker.heading;
    ivec2 outward = 2 * walker.corner + along;
    ivec2 pull = (is_crossing ? ivec2(0) : 4 * outward) + 5 * came;
    ivec4 ways = ivec4(way(ivec2(1, 0), lines.x, pull, came), way(ivec2(0, 1), lines.y, pull, came),
                       way(ivec2(-1, 0), lines.z, pull, came), way(ivec2(0, -1), lines.w, pull, came));
    ivec2 better = max(ways.xy, ways.zw);
    ivec2 worse = min(ways.xy, ways.zw);
    bool walks = came != ivec2(0);
    int first = walks ? max(better.x, better.y) : 0;
    int second = walks ? max(min(better.x, better.y), max(worse.x, worse.y)) : 0;
    mark.forks += second != 0 && !is_crossing ? 1 : 0;

    bool goes_back = first == 0 && walker.other_way != 0;
    walker.heading = heading_of(goes_back ? walker.other_way : first);
    walker.fork = second != 0 ? walker.corner : walker.fork;
    walker.other_way = second != 0 || goes_back ? second : walker.other_way;
    walker.corner = (goes_back ? walker.fork : walker.corner) + walker.heading;
    mark.low = min(mark.low, walker.corner);
    mark.high = max(mark.high, walker.corner);
    note(mark, first & 255);
    outward = 2 * walker.corner + along;
    return outward.x * walker.heading.y - outward.y * walker.heading.x;
}

// A mark is kept for its length, or because it goes round something thicker than a dash, as a small window's outline
// does. Even the firm gaps of a dash, at its ends and stairs, are a minority.
bool deserves_ink(Mark mark) {
    const float least_thickness = 1.25;
    vec2 box = vec2(mark.high - mark.low);
    float squared_extent = dot(box, box);
    float needed = mix(shortest.x, shortest.y, ramp(0.55, 0.3, float(mark.frail_gaps) / float(mark.gaps)));
    bool is_long = squared_extent >= needed * needed;
    float area = min(0.25 * float(abs(mark.swept)), box.x * box.y);
    bool is_thick = area * area > least_thickness * least_thickness * squared_extent;
    // Which way the walk takes through a knot of lines depends on its start, and half a knot is worse than all of it.
    bool is_knot = mark.forks > 1 && box.x >= 2.0 && box.y >= 2.0;
    return is_long || is_knot || (is_thick && float(mark.gaps) > 1.4 * shortest.y);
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

Mark mark_through(ivec2 pixel, ivec2 along, int bits) {
    const int longest_spur = 2;
    Walker ahead = Walker(ivec2(0), along, ivec2(0), 0);
    Walker behind = Walker(-along, -along, ivec2(0), 0);
    Mark mark = Mark(-along, ivec2(0), 0, 0, 0, 0, 0, 0, false);
    note(mark, bits >> 8);

    // Stairs are half again as long as the line that they make. Beyond the frame's border every line goes on.
    int most_steps = bits >= 256 ? int(ceil(1.5 * shortest.x)) : 0;
    int walked = 0;
    bool walks;
    do {
        mark.swept += advance(ahead, mark, pixel, along);
        behind.heading = ahead.corner == behind.corner ? ivec2(0) : behind.heading;
        mark.swept -= advance(behind, mark, pixel, along);
        bool closed = ahead.corner == behind.corner;
        bvec2 ended = bvec2(ahead.heading == ivec2(0), behind.heading == ivec2(0));
        // A stub that juts out from another line is a stair of one that the depth shows only in part.
        bool is_spur = walked < longest_spur && any(ended) && !closed && mark.forks > 0;
        mark.is_kept = deserves_ink(mark) && !is_spur;
        walks = !closed && !is_spur && !mark.is_kept && !all(ended);
    } while (++walked <= most_steps && walks);
    return mark;
}

// The line to draw for a raw one, which lies on the pixel's top if it is flat, and else on its right.
int tidied(ivec2 pixel, bool is_flat, int bits, float darkest, float full_width) {
    const float evenness = 0.7; // how far a frail line's opacity is drawn toward its mean
    Mark mark = mark_through(pixel, is_flat ? ivec2(1, 0) : ivec2(0, 1), bits);
    float opacity = raw_line_opacity(bits);
    opacity = is_frail(bits) ? mix(opacity, float(mark.frail_opacity) / (raw_opacity_steps * float(max(mark.frail_gaps, 1))), evenness) : opacity;
    vec2 style = vec2(opacity, line_width_share(bits) * widest);
    if (thins == 1) {
        vec4 covers = crowding_bilinear(pixel_center(pixel) * output_scale / crowding_scale);
        vec2 cover = decode_cover(is_flat ? covers.zw : covers.xy, widest);
        // A silhouette gives way only to other silhouettes, and less.
        const float silhouette_room = 1.4;
        bool is_deep = line_kind(bits) == line_silhouette && style.y > 0.97 * full_width;
        float stands_out = is_deep ? 1.0 : ramp(0.5, 0.9, float(mark.silhouette_gaps) / float(mark.gaps));
        style = thinned(style.x, style.y, mix(cover.x, cover.y / silhouette_room, stands_out), darkest);
    }
    opacity = mark.is_kept ? min(style.x, 1.0) : 0.0;
    return line_bits(make_line(line_kind(bits), opacity, min(style.y / widest, 1.0)));
}
