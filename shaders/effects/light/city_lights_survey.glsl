// The shares of a block that walls, their panes, and buildings as a whole cover, and the last times their depth.
#include "effects/light/facade.glsl"

const float roof_weight = 0.25; // roofs stand in for the walls in a view from above

vec4 effect(ivec2 cell) {
    vec4 sum = vec4(0.0);
    for (int y = 0; y < samples; ++y) {
        for (int x = 0; x < samples; ++x) {
            ivec2 pixel = cell * block + ivec2(x, y) * (block / samples);
            vec3 color = paint(pixel).rgb;
            float along = finite_depth(depth(pixel));
            float level = (upright(world_position(pixel_center(pixel), along), up == up_z).y - ground) / storey;
            vec3 facing = upright(to_world(normal(pixel)), up == up_z);
            float wall = wall_share(facing, color) * smoothstep(0.0, 0.3, level);
            float roof = max(facing.y, 0.0) * (1.0 - leaf_share(color)) * smoothstep(0.8, 1.2, level);
            float built = wall + roof_weight * roof;
            sum += vec4(wall, wall * pane_share(color), built, built * along);
        }
    }
    return sum / float(samples * samples);
}
