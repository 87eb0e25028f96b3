// What the passes of `city_lights` take for a wall, and for a pane in it. Normals have y up.
#include "effects/light/screen_ray.glsl"

float leaf_share(vec3 paint) {
    return smoothstep(1.1, 1.25, paint.g / (max(paint.r, paint.b) + 1e-4));
}

float wall_share(vec3 facing, vec3 paint) {
    return (1.0 - smoothstep(0.04, 0.1, abs(facing.y))) * min(dot(facing, facing), 1.0) * (1.0 - leaf_share(paint));
}

// Models without glass paint their panes a dark blue.
float pane_share(vec3 paint) {
    return (1.0 - smoothstep(0.16, 0.22, luma(paint))) * smoothstep(1.6, 1.9, paint.b / (paint.r + 1e-3));
}
