// Finds where a ray first lies behind the surface of every view.
//
// Each view walks its own pyramid of depth bounds (Tevs, Ihrke and Seidel, "Maximum mipmaps for fast, accurate,
// and scalable dynamic height field rendering", 2008). Space that one view sees as empty is empty, so all views
// share one distance, and go on from wherever any of them got to.
#include "imposter/views.glsl"

const float coarsest_cells = 4.0;
const float first_cells = 32.0;
const int views_at_once = 4; // these start from the same point, so that their fetches overlap
const float nudge = 1.0 / 256.0; // texels by which a point on a border counts as being past it

// A track takes nine registers. The views beyond this many keep only their level, and work out their ray at each step.
#ifdef SCARCE_REGISTERS
const int kept_tracks = VIEW_COUNT <= 4 ? 4 : 2;
#else
const int kept_tracks = VIEW_COUNT;
#endif

struct Walk {
    float travel;
    float reached; // the farthest that a view of the present group has got
    float finest;  // one over the size of the smallest texels in use
    bool settled;  // no view has moved or refined in this step
    int last_free_view;
};

// One view's part in the walk.
struct Track {
    vec3 origin;    // nudged forwards
    vec2 direction;
    vec3 slowness;  // one over the direction
    float share;    // one over the size of its present texels
};

Track start_track(Ray ray, float finest) {
    return Track(ray.origin + vec3(nudge * sign(ray.direction.xy), 0.0), ray.direction.xy, 1.0 / ray.direction, min(first_cells / half_box.w, finest));
}

void recall(inout Track track, Ray ray, int view, int steps) {
    if (view >= kept_tracks) {
        float share = track.share;
        track = start_track(ray_in_view(ray, afresh(view, steps)), share);
        track.share = share;
    }
}

// Crosses one texel if it is empty along the ray, and then goes up a level; else goes down two.
void advance(inout Walk walk, inout Track track, int view) {
    vec2 point = track.origin.xy + track.direction * walk.travel;
    vec2 cell = floor(point * track.share);
    float to_bound = (depth_bound(cell, track.share, view) - track.origin.z) * track.slowness.z;
    bool free = (to_bound - walk.travel) * track.slowness.z > 0.0;

    vec2 borders = cell / track.share + mix(vec2(-nudge), vec2(1.0 / track.share + nudge), greaterThan(track.direction, vec2(0.0)));
    vec2 to_borders = (borders - track.origin.xy) * track.slowness.xy;
    float to_border = min(to_borders.x, to_borders.y);
    bool lands = to_bound > walk.travel && to_bound < to_border;

    walk.settled = walk.settled && !free && track.share == walk.finest;
    float reach = lands ? to_bound : to_border;
    bool leads = free && reach > walk.reached;
    walk.reached = leads ? reach : walk.reached;
    walk.last_free_view = leads ? view : walk.last_free_view;
    if ((view + 1) % views_at_once == 0 || view + 1 == VIEW_COUNT) {
        walk.travel = walk.reached;
    }
    track.share = clamp(track.share * (free && !lands ? 0.5 : 4.0), coarsest_cells / half_box.w, walk.finest);
}

bool goes_on(Walk walk, vec2 range) {
    return !walk.settled && walk.travel < range.y;
}

// `texel_size` is that of the finest level to use, in texels of level 0. A ray that runs out of steps hits,
// so that nothing is ever missed.
Hit march(Ray ray, vec2 range, float texel_size) {
    Walk walk = Walk(0.0, 0.0, 1.0 / texel_size, false, 0);
    Track tracks[VIEW_COUNT];
#define START(view) \
    tracks[view] = start_track(ray_in_view(ray, view), walk.finest); \
    range = clip_to_view(range, ray_in_view(ray, view));
    EACH_VIEW(START)

    walk.travel = walk.reached = range.x;
    int steps = 0;
    if (walk.travel < range.y) {
        // Loops end with their test: a driver that runs pixels in step would otherwise go round once more.
        do {
            walk.settled = true;
#define ADVANCE(view) recall(tracks[view], ray, view, steps); advance(walk, tracks[view], view);
            EACH_VIEW(ADVANCE)
        } while (++steps < step_limit && goes_on(walk, range));
    }
    return Hit(walk.travel < range.y, walk.travel, steps, walk.last_free_view);
}
