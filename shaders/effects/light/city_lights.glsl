// Points are in the world, with y up and the street at 0. Unless a constant says otherwise, its unit is the storey.
#include "effects/light/facade.glsl"
#include "lib/noise.glsl"

const float lamp_height = 1.4;
const float lamp_range = 0.75;  // in spacings: with the jitter, only the four nearest lamps can reach a point
const float lamp_jitter = 0.5;  // in spacings
const float street_glow = 0.12; // of a lamp's light: what the street throws back
const float glow_height = 2.5;  // at which that has fallen to 37%
const float park_share = 0.35;  // of the lamps' light, on what is green
const float bulb_radius = 0.08;
const float bulb_light = 10.0;  // as a multiple of the light below it
const float largest_bulb = 3.0; // in logical pixels: a nearer one would be seen to have no post
const float bay_width = 0.85;
const vec2 window_size = vec2(0.5, 0.46); // as a share of a bay and of a storey
const vec3 cold_light = vec3(0.7, 0.85, 1.0);

struct Lamp {
    vec3 place;
    vec3 light;
};

Lamp lamp_in(ivec2 cell) {
    vec3 chance = hash3(ivec3(cell, 7));
    vec2 foot = (vec2(cell) + 0.5 + lamp_jitter * (chance.xy - 0.5)) * lamp_spacing;
    vec3 tint = mix(lamp_color.rgb, cold_light, 0.6 * smoothstep(0.85, 1.0, chance.z));
    return Lamp(vec3(foot.x, lamp_height * storey, foot.y), lamps * tint * (0.3 + 2.0 * chance.z * chance.z));
}

// The bulb that is seen on the way from a point to the eye. One smaller than a pixel keeps its light.
vec3 bulb_before(vec3 point, vec3 to_eye, float footprint) {
    float way = (lamp_height * storey - point.y) / max(to_eye.y, 1e-3);
    Lamp lamp = lamp_in(ivec2(floor((point + clamp(way, 0.0, 1e6) * to_eye).xz / lamp_spacing)));
    float radius = bulb_radius * storey;
    float drawn = max(radius, 1.2 * footprint);
    float inside = max(1.0 - length(cross(lamp.place - point, to_eye)) / drawn, 0.0);
    float shows = step(0.0, way) * smoothstep(0.1, 0.25, to_eye.y) *
                  (1.0 - smoothstep(0.5, 1.0, radius / (largest_bulb * frame.pixel_scale * footprint)));
    return bulb_light * lamp.light * shows * inside * radius * radius / (drawn * drawn);
}

vec3 lamplight(vec3 point, vec3 facing) {
    float height = lamp_height * storey;
    float range = lamp_range * lamp_spacing;
    ivec2 first = ivec2(floor(point.xz / lamp_spacing - 0.5));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < nearest_lamps; ++i) { // 4, but unrolled they take too many registers
        Lamp lamp = lamp_in(first + ivec2(i & 1, i >> 1));
        vec3 offset = lamp.place - point;
        // A lamp has a size, so that a wall which stands next to one does not burn out.
        float squared = dot(offset, offset) / (height * height) + 0.25;
        float window = max(1.0 - dot(offset.xz, offset.xz) / (range * range), 0.0);
        sum += lamp.light * window * window * max(dot(facing, offset), 0.0) / (height * squared * sqrt(squared));
    }
    float on_roof = min(2.0 * max(facing.y, 0.0), 1.0) * smoothstep(0.4, 1.0, point.y / storey);
    float glow = street_glow * exp(-max(point.y, 0.0) / (glow_height * storey));
    return (sum + lamps * glow * lamp_color.rgb) * (1.0 - on_roof);
}

// The first number picks a room's brightness, and the second its colour.
vec3 room_light(vec2 chance) {
    vec3 tint = mix(window_color.rgb * window_color.rgb, window_color.rgb, smoothstep(0.0, 0.3, chance.y) * 0.5 + 0.5);
    return (0.25 + chance.x * chance.x) * mix(tint, cold_light, 0.8 * smoothstep(0.78, 1.0, chance.y));
}

// Nothing tells where one of the model's panes ends, so their light varies smoothly across the wall.
// It varies more gently from nearby, where one pane covers many pixels.
vec3 pane_light(vec3 chance, float share, float footprint) {
    float softness = mix(0.35, 0.1, smoothstep(0.01, 0.06, footprint * frame.pixel_scale / storey));
    float lit = smoothstep(-softness, softness, mix(0.1, 1.0, share) - chance.z);
    return lit * lit * min(8.0 * share, 1.0) * room_light(chance.xy);
}

// `blur` is what a pixel spans of `place`. Windows that are too small to draw become their mean.
vec3 grid_light(vec2 place, vec2 blur, int seed) {
    ivec2 room = ivec2(floor(place));
    vec3 building = hash3(ivec3(seed, 0, 1));
    vec3 chance = hash3(ivec3(room, seed));
    float share = occupancy * (1.0 + (1.0 - occupancy) * (building.x + hash3(ivec3(seed, room.y, 2)).x - 1.45) * 1.6);
    vec2 size = window_size + vec2(0.3 * building.y * building.y, 0.0);
    vec2 inside = clamp((0.5 * size - abs(fract(place) - 0.5)) / blur + 0.5, 0.0, 1.0);
    vec3 sharp = inside.x * inside.y * step(chance.z, share) * room_light(vec2(chance.x, mix(chance.y, building.z, 0.5)));
    vec3 mean = size.x * size.y * max(share, 0.0) * room_light(vec2(0.55, 0.25 + 0.5 * building.z));
    return step(0.0, place.y) * mix(sharp, mean, smoothstep(0.6, 1.6, max(blur.x, blur.y)));
}

// Along a wall in bays, and up it in storeys. A world axis stands in for the wall's own, which would carry the
// normal's rounding, multiplied by the distance from the origin. The bias keeps diagonal walls from flickering.
vec2 on_wall(vec3 point, vec3 facing) {
    return vec2((abs(facing.x) > 1.1 * abs(facing.z) ? point.z : point.x) / bay_width, point.y) / storey;
}

vec4 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel);
    float along = finite_depth(depth);
    float footprint = abs(pixel_footprint(along));
    bool z_is_up = up == up_z;
    vec3 point = upright(world_position(position, along), z_is_up) - vec3(0.0, ground, 0.0);
    vec3 facing = upright(to_world(normal), z_is_up);
    float wall = wall_share(facing, paint.rgb);
    vec2 place = on_wall(point, facing);
    int seed = int(object & 0xffffffu);

    vec3 light = vec3(0.0);
    if (windows != windows_grid) {
        // Through glass, the light shows the room. Few rooms of a single house are dark.
        float glazed = smoothstep(0.0, 0.08, glass.a) * (1.0 - smoothstep(0.3, 0.6, abs(facing.y)));
        vec3 chance = value_noise(place * mix(vec2(1.0, 0.8), vec2(0.5), step(0.5, glazed)), glazed > 0.5 ? 3 : seed);
        vec3 room = window_color.rgb * (0.04 + 0.4 * paint.rgb) * min(3.0 * occupancy, 1.0) * (0.5 + chance.x);
        vec3 painted = wall * pane_share(paint.rgb) * pane_light(chance, occupancy, footprint);
        light += brightness * mix(painted, room, glazed);
    }
    if (has_grid == 1) {
        Steps steps = steps_at(position, along);
        vec2 slopes = depth_slopes(steps, normal);
        vec2 blur = abs(on_wall(upright(to_world(steps.right + slopes.x * steps.deeper), z_is_up), facing)) +
                    abs(on_wall(upright(to_world(steps.upward + slopes.y * steps.deeper), z_is_up), facing));
        float blank = windows == windows_grid ? 1.0 : district.y;
        light += brightness * wall * blank * grid_light(place, max(blur, 1e-4), seed);
    }

    // The frame's colours hold the shadows of its daylight, most of which this takes out.
    vec3 albedo = 0.7 * paint.rgb * inversesqrt(luma(paint.rgb) + 0.05);
    float in_town = district.x * (1.0 - smoothstep(0.0, 1.0, (along - district.z) / max(district.w, 1e-6)));
    float on_water = max(facing.y, 0.0) * (1.0 - smoothstep(-0.6, -0.2, point.y / storey));
    float leafy = leaf_share(paint.rgb);
    vec3 to_eye = upright(to_world(view_direction(position)), z_is_up);
    light += in_town * (1.0 - on_water) *
             (albedo * lamplight(point, facing) * mix(1.0, park_share, leafy) +
              bulb_before(point, to_eye, footprint) * (1.0 - leafy));

    return vec4(source.rgb + (is_background(depth) ? vec3(0.0) : light), source.a);
}
