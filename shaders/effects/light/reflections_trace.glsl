// Follows a cell's reflected ray. The result is the way to the hit in pixels, how far the hit is trusted, and the
// ray's length in pixels as the mirror image shows it.
#include "effects/light/mirror.glsl"

const float least_thickness = 1.0; // of a surface, in footprints of a cell
const float steepest_slope = 12.0; // of a surface rather than a silhouette, in footprints for each cell
const float fading_share = 0.35;   // of the longest way that a ray could go

// All of it is in cells and in nearness.
struct March {
    vec2 start;
    float near;
    vec2 stride;
    float rise;
    vec2 slopes;  // of the mirror's plane
    float margin; // by which a surface must stand out of that plane
    float limit;  // of the steps
};

float thickness_at(March march, float near) {
    float along = depth_at_nearness(near);
    float cell = nearness_per_pixel(along) * float(block);
    return 1.5 * abs(march.rise) + cell * (least_thickness + thickness / (pixel_footprint(along) * float(block)));
}

bool stands_out(March march, vec2 place, float near) {
    return near - march.near - dot(march.slopes, floor(place) + 0.5 - march.start) > march.margin;
}

// The first step of the next leap that may meet a surface.
float next_leap(March march, float first) {
    const float half_leap = 0.5 * float(leap - 1);
    for (; first < march.limit; first += float(leap)) {
        float middle = first + half_leap;
        vec2 extent = regions(ivec2(floor((march.start + middle * march.stride) / float(leap))));
        float near = march.near + middle * march.rise;
        float swing = half_leap * abs(march.rise);
        if (near - swing <= extent.y && near + swing + thickness_at(march, near) >= extent.x) {
            break;
        }
    }
    return first;
}

// The step, with its fraction, at which the ray enters a surface within this leap, or 0.
float hit_within(March march, float first) {
    float middle = march.near + (first + 0.5 * float(leap)) * march.rise;
    float thick = thickness_at(march, middle);
    float steepest = steepest_slope * float(block) * nearness_per_pixel(depth_at_nearness(middle));
    float before = nears(ivec2(floor(march.start + (first - 1.0) * march.stride)));
    float here = nears(ivec2(floor(march.start + first * march.stride)));
    float found = 0.0;
    for (int i = 0; i < leap; ++i) {
        float count = first + float(i);
        vec2 place = march.start + count * march.stride;
        float after = nears(ivec2(floor(place + march.stride)));
        float behind = here - (march.near + count * march.rise);
        // A steep surface goes on in the same way to both sides, which neither a silhouette nor a wire does.
        vec2 changes = vec2(here - before, after - here);
        float slope = clamp(max(min(changes.x, changes.y), -max(changes.x, changes.y)), 0.0, steepest);
        if (found == 0.0 && behind >= 0.0 && behind < thick + 1.5 * slope && stands_out(march, place, here)) {
            float closing = here - before - march.rise;
            bool between = closing > behind && stands_out(march, place - march.stride, before);
            found = count - (between ? behind / closing : 0.0);
        }
        before = here;
        here = after;
    }
    return found;
}

// The steps until the ray leaves the whole picture, or its reach, or the space before the horizon.
float step_limit(vec2 position, float near, ScreenRay ray) {
    float pixels = min(steps_to_border(position, ray), reach * frame.canvas_size.y / max(length(ray.stride), 1.0));
    return (frame.orthographic || ray.rise >= 0.0 ? pixels : min(pixels, -near / ray.rise)) / float(block);
}

vec4 effect(ivec2 cell) {
    float scale = float(block);
    vec2 position = pixel_center(cell * block);
    float near = nears(cell);
    float along = depth_at_nearness(near);
    vec3 facing = normal(cell * block);
    bool mirrors = !is_background(along) && (surfaces == surfaces_all || floor_share(facing, up == up_z) > 0.0);
    along = finite_depth(along);

    Steps steps = steps_at(position, along);
    ScreenRay ray = screen_ray(steps, reflect(-view_direction(position), facing));
    float margin = 0.25 * scale * nearness_per_pixel(along) + 4.0 * depth_error(along) * steps.nearness_rate;
    March march = March(pixel_center(cell), near, ray.stride, scale * ray.rise, scale * nearness_slopes(steps, facing),
                        margin, mirrors ? step_limit(position, near, ray) : 0.0);

    float found = 0.0;
    for (float first = 1.0; first < march.limit && found == 0.0; first += float(leap)) {
        first = next_leap(march, first);
        found = first < march.limit ? hit_within(march, first) : 0.0;
    }

    float trust = found > 0.0 ? smoothstep(0.0, fading_share, 1.0 - found / max(march.limit, 1e-6)) : 0.0;
    vec2 way = found * scale * ray.stride;
    float travelled = distance(view_position(position + way, depth_at_nearness(near + found * march.rise)),
                               view_position(position, along));
    return trust > 0.0 ? vec4(way, trust, travelled / pixel_footprint(along + travelled)) : vec4(0.0);
}
