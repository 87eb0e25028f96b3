// What the passes of `reflections` share.
#include "effects/light/screen_ray.glsl"

// 1 on a floor, fading to 0 on a slope of 25 degrees.
float floor_share(vec3 normal, bool z_is_up) {
    return smoothstep(0.906, 0.966, upright(to_world(normal), z_is_up).y);
}
