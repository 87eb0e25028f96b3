// For the edge at a pixel's bottom (xy) and at its left (zw): the area that the true edge cuts off this pixel, and
// off the other. Both are handled as a level edge, in axes that are swapped for the upright one.

// A run of fewer pixels is too short to tell a corner by.
const int shortest_side = 4;

struct Edge {
    ivec2 pixel;
    bool upright;
    float kind; // as smaa_edges.glsl writes it
};

// The two ends of a run or a staircase: behind, and ahead.
struct Ends {
    ivec2 steps;
    ivec2 sides; // where the true edge lies there: -1 below, 1 above, 0 unknown
};

struct Climb {
    ivec2 corner; // at the top of the last riser
    int steps;
    int side;
    bool goes_on;
};

// The edges at the bottom and the left of the pixel at this offset.
vec2 edges_at(Edge edge, int along, int across) {
    vec2 found = edges(edge.pixel + (edge.upright ? ivec2(across, along) : ivec2(along, across))).xy;
    return edge.upright ? found.yx : found;
}

// Whether an edge that was found bounds the same two areas, where the outline turns this way on that side.
bool joins(Edge edge, float found, int way, int side) {
    return found > 0.0 && (found == edge.kind) == (way != side);
}

// Where the outline turns at the end of a run, which lies at the left of the pixel `corner`: -1, 1, 0 for
// nowhere, or 2 for both ways.
int turn_at(Edge edge, int corner, int way) {
    bool up = joins(edge, edges_at(edge, corner, 0).y, way, 1);
    bool down = joins(edge, edges_at(edge, corner, -1).y, way, -1);
    return up && down ? 2 : int(up) - int(down);
}

// One tread and one riser further. A staircase ends in a tread or a riser of twice the length, or not at all.
Climb climb(Edge edge, Climb from, int way, int side) {
    bool tread = edges_at(edge, from.corner.x + min(way, 0), from.corner.y).x == edge.kind;
    int column = from.corner.x + (tread ? way : 0);
    bool riser = joins(edge, edges_at(edge, column, from.corner.y + min(side, 0)).y, way, side);
    int steps = from.steps + int(tread) + int(tread && riser);
    int end_side = tread == riser ? 0 : riser ? side : -side;
    if (!from.goes_on) {
        return from;
    }
    return Climb(ivec2(column, from.corner.y + side), steps, end_side, tread && riser && steps < search_steps - 1);
}

Ends measure_staircase(Edge edge, ivec2 sides) {
    Climb behind = Climb(ivec2(0, sides.x), 1, 0, true);
    Climb ahead = Climb(ivec2(1, sides.y), 1, 0, true);
    do {
        behind = climb(edge, behind, -1, sides.x);
        ahead = climb(edge, ahead, 1, sides.y);
    } while (behind.goes_on || ahead.goes_on);
    return Ends(ivec2(behind.steps, ahead.steps), ivec2(behind.side, ahead.side));
}

// How many more pixels the edge runs on, behind and ahead.
ivec2 measure_run(Edge edge) {
    ivec2 run = ivec2(0);
    ivec2 open = ivec2(1);
    int i = 1;
    do {
        open &= ivec2(edges_at(edge, -i, 0).x == edge.kind, edges_at(edge, i, 0).x == edge.kind);
        run += open;
        open &= ivec2(edges_at(edge, -i - 1, 0).x == edge.kind, edges_at(edge, i + 1, 0).x == edge.kind);
        run += open;
        i += 2;
    } while (open.x + open.y > 0 && i <= search_steps);
    return run;
}

// A turn that goes on for a second pixel is a corner of the shape, and no step of a slope.
float kept_by_corner(Edge edge, int corner, int side) {
    return side != 0 && edges_at(edge, corner, side > 0 ? 1 : -2).y > 0.0 ? corner_rounding : 1.0;
}

vec2 areas_of(Edge edge) {
    ivec2 run = measure_run(edge);
    ivec2 corners = ivec2(-run.x, run.y + 1);
    ivec2 turns = ivec2(turn_at(edge, corners.x, -1), turn_at(edge, corners.y, 1)) * ivec2(lessThan(run, ivec2(search_steps)));
    // A thin line turns both ways at each step. It most likely keeps its slope.
    ivec2 sure = turns * ivec2(notEqual(turns, ivec2(2)));
    ivec2 sides = sure - sure.yx * ivec2(equal(turns, ivec2(2)));

    Ends ends = Ends(run, sides);
    bool is_staircase = diagonals && run == ivec2(0) && sides.x * sides.y < 0;
    if (is_staircase) {
        ends = measure_staircase(edge, sides);
    }
    vec4 found = texelFetch(areas, (ends.sides + 1) * (search_steps + 1) + ends.steps, 0);
    float kept = kept_by_corner(edge, run.x < run.y ? corners.x : corners.y, run.x < run.y ? sides.x : sides.y);
    return is_staircase ? found.zw : (run.x + run.y < shortest_side - 1 ? 1.0 : kept) * found.xy;
}

vec4 effect(ivec2 pixel) {
    vec2 left = edges(pixel).xy;
    if (left == vec2(0.0)) {
        skip();
    }
    // Neighbours take their edges in step, whichever way each runs, and most have only one.
    vec4 result = vec4(0.0);
    do {
        bool upright = left.x == 0.0;
        float kind = upright ? left.y : left.x;
        vec2 found = kind > 0.0 ? areas_of(Edge(pixel, upright, kind)) : vec2(0.0);
        result = upright ? vec4(result.xy, found) : vec4(found, 0.0, 0.0);
        left = vec2(0.0, upright ? 0.0 : left.y);
    } while (left.y > 0.0);
    return result;
}
