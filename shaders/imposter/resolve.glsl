// Blends what the views saw at the point that a ray hit.
#include "imposter/views.glsl"
#include "materials/vectors.glsl"

uniform vec4 blending; // the size of a texel in unit space, and the shininess
layout(binding = 1) uniform sampler2DArray baked_colors;
layout(binding = 2) uniform sampler2DArray baked_shapes; // the normal, and the exact depth
layout(binding = 3) uniform sampler2DArray baked_materials;

#ifdef TINY
const int blended_views = 1;
#else
const int blended_views = 3;
#endif
const float tolerated_texels = 1.5; // the disparity at which a view's weight has fallen to a quarter
const float backward_texels = 2.5;  // what it costs a view, in the ranking, to look across the ray
const float most_doublings = 5.0;   // of a weight by shininess, so that a view of another surface never wins
const float crease_cosine = 0.95;   // a normal that parts from the blend by more belongs to another face
const float face_cosine = 0.7;      // and one that parts by this much, to another surface
const float flat_cosine = 0.998;
const float fill_weight = 1e-4;     // the filling takes over where no view is worth more
const float doubtful_weight = 3e-3; // views that are worth less do not know where the surface is
const float least_cosine_to_ray = 0.25;
const float cost_steps = 64.0, most_cost = 4096.0, most_views = 16.0; // a ranking's entry then fits a float exactly

struct Blend {
    vec3 color;
    vec3 normal;
    float gap; // from the hit to the surface, along the normal
    float weight;
};

struct Resolved {
    float travel;
    vec3 normal;       // for the light
    vec3 crisp_normal; // for the effects
    vec3 color;
    vec4 material;
};

// Keeps the best views, best first. Each is one number: its rounded cost, times 16, plus its index.
// The cost is how far the point lies behind the view's bound, which is least for views that see it squarely.
void rank_view(inout vec4 ranking, Ray at_hit, float texel_size, int view) {
    vec3 point = vec4(at_hit.origin, 1.0) * to_view[afresh(view, 1)];
    float bound = depth_bound(floor(point.xy / texel_size), 1.0 / texel_size, view);
    float behind = abs(point.z - bound) * view_axes[view].w / (blending.x * texel_size);
    float cost = behind + backward_texels * (1.0 - dot(at_hit.direction, view_axes[view].xyz));
    float entry = floor(cost_steps * clamp(cost, 0.0, most_cost)) * most_views + float(view);
    ranking = min(ranking, max(vec4(entry), vec4(-1e9, ranking.xyz)));
}

vec3 place_in_view(vec3 point, int view) {
    return vec4(point, 1.0) * to_view[view] / vec3(half_box.ww, 1.0);
}

vec4 nearest_texel(sampler2DArray views, vec2 uv, int view, float level) {
    float side = half_box.w / exp2(level);
    return texelFetch(views, ivec3(clamp(uv * side, 0.0, side - 1.0), view), int(level));
}

vec3 baked_normal(vec2 uv, int view) {
    return unit_or(nearest_texel(baked_shapes, uv, view, 0.0).xyz * 2.0 - 1.0, vec3(0.0));
}

int view_of(float entry) {
    return int(entry) & 15;
}

float alignment_of(vec3 direction, int view) {
    const float sideways = 0.55, swing = 0.45; // 1 along the ray, and still above 0 against it
    return sideways + swing * dot(direction, view_axes[view].xyz);
}

// A view counts if its surface lies at the point, if it saw that surface squarely, and if it looks the way the
// ray does. A surface that faces away from the ray is the far side of a wall, whose colour must not bleed through.
// Shininess weighs views against the best one, or a high one would leave nothing but the filling.
void blend_view(inout Blend blend, Ray at_hit, float level, int view, float lead, float best_alignment) {
    const float least_facing = 0.02;
    const float grazing = 0.3;       // a view that sees the surface more obliquely is forgiven no larger gap
    const float far_side_fade = 4.0; // per unit of cosine by which the surface faces away
    vec3 place = place_in_view(at_hit.origin, view);
    vec4 axis = view_axes[view];
    vec4 shape = textureLod(baked_shapes, vec3(place.xy, view), level);
    vec3 normal = shape.xyz * 2.0 - 1.0;
    float facing = max(-dot(normal, axis.xyz), least_facing);
    float depth_gap = (shape.w - place.z) * axis.w;

    float disparity = depth_gap * max(facing, grazing) / (tolerated_texels * blending.x * exp2(level));
    float agreement = 1.0 / (1.0 + disparity * disparity);
    float alignment = best_alignment * exp2(min(blending.y * log2(alignment_of(at_hit.direction, view) / best_alignment), most_doublings));
    float this_side = clamp(1.0 - far_side_fade * dot(normal, at_hit.direction), 1e-3, 1.0);
    float weight = agreement * agreement * facing * facing * alignment * this_side * lead;

    blend.color += weight * textureLod(baked_colors, vec3(place.xy, view), level).rgb;
    blend.normal += weight * normal;
    blend.gap += weight * depth_gap * facing;
    blend.weight += weight;
}

void blend_views(inout Blend blend, Ray at_hit, float level, vec4 ranking, int count) {
    const float least_lead = 0.1;
    float best_alignment = alignment_of(at_hit.direction, view_of(ranking.x));
    do {
        // A view fades out as the fourth best catches up with it, so that none pops.
        blend_view(blend, at_hit, level, view_of(ranking.x), min(least_lead + (ranking.w - ranking.x) / (cost_steps * most_views), 1.0), best_alignment);
        ranking.xy = ranking.yz;
    } while (--count > 0);
}

// Where no view saw the surface, the ray has met the side of a step in one view's depth. This fades from the
// colour at the top of the step to that at its foot.
vec3 filling(Ray at_hit, float level, int view) {
    const float least_drop = 0.01; // of the view's depth range
    Ray ray = ray_in_view(at_hit, view);
    float texel_size = exp2(level);
    vec2 stride = normalize(ray.direction.xy) * 2.0 * texel_size;
    vec2 foot = ray.origin.xy - stride;
    vec2 top = ray.origin.xy + stride;
    float foot_depth = depth_bound(floor(foot / texel_size), 1.0 / texel_size, view);
    float top_depth = depth_bound(floor(top / texel_size), 1.0 / texel_size, view);
    float descent = foot_depth < 1.0 ? clamp((ray.origin.z - top_depth) / max(foot_depth - top_depth, least_drop), 0.0, 1.0) : 0.0;
    return mix(nearest_texel(baked_colors, top / half_box.w, view, level + 1.0).rgb,
               nearest_texel(baked_colors, foot / half_box.w, view, level + 1.0).rgb, descent);
}

// Blending rounds a crease over two or three texels, and line effects take that for a curve. So a normal snaps
// to the nearest of those about it, if that one lies on a flat face: one that is the same a texel farther on.
vec3 sharpened(vec3 blended, vec2 uv, int view) {
    vec4 nearest = vec4(blended, face_cosine);
    vec2 nearest_away = vec2(0.0);
    float least_cosine = 1.0;
    for (int corner = 0; corner < 4; ++corner) {
        vec2 away = (vec2(corner & 1, corner >> 1) * 2.0 - 1.0) / half_box.w;
        vec3 normal = baked_normal(uv + away, view);
        float cosine = dot(normal, blended);
        nearest_away = cosine > nearest.w ? away : nearest_away;
        nearest = cosine > nearest.w ? vec4(normal, cosine) : nearest;
        least_cosine = min(least_cosine, cosine);
    }
    bool is_flat = dot(baked_normal(uv + 2.0 * nearest_away, view), nearest.xyz) > flat_cosine;
    return least_cosine < crease_cosine && is_flat ? nearest.xyz : blended;
}

Resolved resolve(Ray ray, Hit hit, float level, int rounds) {
    const float most_advance = 3.0; // in texels: the bounds lie before the surface, so it is mostly farther on
    Ray at_hit = Ray(ray.origin + ray.direction * hit.travel, ray.direction);
    float texel_size = exp2(level);
    vec4 ranking = vec4(1e9);
#define RANK(view) rank_view(ranking, at_hit, texel_size, view);
    EACH_VIEW(RANK)
    int best = view_of(ranking.x);
    vec2 best_uv = place_in_view(at_hit.origin, best).xy;
    vec4 material = nearest_texel(baked_materials, best_uv, best, level);

#ifdef TINY
    vec3 fill = nearest_texel(baked_colors, best_uv, best, level).rgb;
#else
    vec3 fill = filling(at_hit, level, hit.last_free_view);
#endif

    // The march ends on the steps of the bounds; the views' own tangent planes give the surface between them.
    // A normal map tilts those planes, so a trace of the steps remains, which further rounds take away by the secant method.
    float texel = blending.x * texel_size;
    float travel = hit.travel;
    float last_gap = 0.0;
    float last_move = 0.0;
    Blend blend;
    vec3 normal;
    do {
        at_hit.origin = ray.origin + ray.direction * travel;
        blend = Blend(fill_weight * fill, -fill_weight * ray.direction, 0.0, fill_weight);
        blend_views(blend, at_hit, level, ranking, hit.found ? blended_views : 1);
        normal = unit_or(blend.normal, -ray.direction);
        float gap = clamp(blend.gap / (blend.weight + doubtful_weight), -texel, most_advance * texel);
        float cosine = abs(last_move) > 1e-3 * texel ? (last_gap - gap) / last_move : -dot(normal, ray.direction);
        last_gap = gap;
        last_move = gap / max(cosine, least_cosine_to_ray);
        travel += last_move;
    } while (--rounds > 0 && blend.weight > doubtful_weight);

#ifdef LARGE
    // Other levels are finer than the pixels.
    vec3 crisp_normal = level == 0.0 ? sharpened(normal, place_in_view(at_hit.origin, best).xy, best) : normal;
#else
    vec3 crisp_normal = normal;
#endif
    return Resolved(travel, normal, crisp_normal, blend.color / blend.weight, material);
}
