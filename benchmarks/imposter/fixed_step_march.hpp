#pragma once

namespace bench {

/// The plain way to march, as parallax occlusion mapping does: 100 equal steps through the finest level, with
/// the step shortened after each hit. It stops as early as it can, and it can step over thin parts.
inline constexpr const char* fixed_step_march = R"(
const int fixed_steps = 100;
const int refinements = 2;

bool is_behind(Ray ray, float travel, int view) {
    vec3 point = ray.origin + ray.direction * travel;
    float bound = depth_bound(floor(point.xy), 1.0, view);
    return bound < 1.0 && point.z >= bound;
}

Hit march(Ray ray, vec2 range, float texel_size) {
    Ray rays[VIEW_COUNT];
#define START_RAY(view) rays[view] = ray_in_view(ray, view); range = clip_to_view(range, rays[view]);
    EACH_VIEW(START_RAY)

    float stride = (range.y - range.x) / float(fixed_steps);
    Hit hit = Hit(false, range.x, 0, 0);
    int hits = 0;
    while (hit.steps < 2 * fixed_steps && hit.travel < range.y && hits <= refinements) {
        bool inside = true;
#define TEST(view) inside = is_behind(rays[view], hit.travel, view) && inside;
        EACH_VIEW(TEST)
        hits += int(inside);
        hit.travel += inside ? (hits <= refinements ? -0.75 * stride : 0.0) : stride;
        stride *= inside ? 0.25 : 1.0;
        ++hit.steps;
    }
    hit.found = hits > 0;
    return hit;
})";

} // namespace bench
