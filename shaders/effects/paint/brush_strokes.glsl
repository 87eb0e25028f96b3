// After Litwinowicz, "Processing Images and Video for an Impressionist Effect", 1997. Dabs higher in the pile
// outweigh lower ones by so much that they hide them, yet their borders stay smooth.
#include "effects/paint/dab_grid.glsl"
#include "effects/paint/grain.glsl"

const vec2 half_extent = vec2(1.15, 0.52); // of a dab, in cells
const vec2 toward_lamp = vec2(-0.6, 0.8);
const float fray_depth = 0.035, fray_size = 0.3; // the raggedness of a dab's border, in cells
const float fray_turn = 0.9;
const int slots = 1 + rides; // dabs in a cell

// How fully a dab covers a point. `local` runs from -1 to 1 along and across the dab.
float dab_shape(vec2 local, vec2 from_cell) {
    const float seen_within = 1.5, cut_steepness = 6.0; // a dab must end before the cells that do not read it
    const float rim_steepness = 2.5;
    vec2 squared = local * local;
    float inside = min(1.0 - squared.x * squared.x - squared.y, cut_steepness * (seen_within - max(abs(from_cell.x), abs(from_cell.y))));
    return clamp(rim_steepness * inside, 0.0, 1.0);
}

// A riding dab is as large as its direction is long. It carries its own ragged ends, where the bristles lift one by one.
vec2 riding_local(vec2 local, float squared_size, vec3 chance) {
    const float least = 1e-3;                 // a dab of no size covers nothing
    const float tufts = 1.7, raggedness = 0.3; // per half width, and in half lengths
    local = squared_size < least ? vec2(2.0) : local * (riding_pitch / squared_size);
    return vec2(local.x * (1.0 + raggedness * (abs(fract(tufts * local.y + chance.x) - 0.5) - 0.25)), local.y);
}

// 1 where the picture has about the dab's colour, falling to 0 where it has another.
float dab_fit(vec3 mismatch) {
    const float least_fussiness = 4.0, more_fussiness = 120.0; // per squared difference, at `detail` 0 and 1
    const float tolerance = 1.5;                               // above 1, so that a small mismatch costs nothing
    return clamp(tolerance - (least_fussiness + more_fussiness * detail * detail) * dot(mismatch, mismatch), 0.0, 1.0);
}

// The light that a dab's raised sides and the tracks of its bristles add or take away.
float dab_light(vec2 local, vec2 direction, vec3 chance) {
    const vec2 tracks = vec2(1.3, 2.3); // two sets of bristles, per half width
    const float curl = 0.3;             // how far the tracks bend toward the ends
    const float ridge_light = 0.2, track_light = 0.3;
    vec2 squared = local * local;
    float ridge = dot(vec2(-direction.y, direction.x), toward_lamp) * local.y * squared.y;
    vec2 hairs = abs(fract(tracks * (local.y + curl * chance.z * squared.x) + chance.yz) - 0.5) - 0.25; // of mean 0
    return relief * (ridge_light * ridge + track_light * (hairs.x + hairs.y));
}

vec4 effect(ivec2 pixel) {
    const float lowest_weight = 3.0, pile_height = 9.0; // in doublings of the weight of the picture underneath
    const vec3 scramble = vec3(37.0, 61.0, 89.0);       // makes three random numbers of a dab's place in the pile
    const float brightness_spread = 0.2, hue_spread = 0.14;

    vec3 under = clamp(source.rgb, 0.0, 1.0);
    vec2 on_canvas = canvas_position(pixel_center(pixel));
    vec2 place = on_canvas / pitch;
    ivec2 home = ivec2(floor(place)) - first_dab(pitch);
    vec2 within = fract(place) - 0.5;
    vec2 fray = rides == 1 ? vec2(0.0) : fray_depth * grain_at(grains, on_canvas, fray_size * pitch, fray_turn).xy;

    vec4 paint = vec4(under, 1.0);
    for (int i = 0; i < 9 * slots; ++i) {
        ivec2 step_to = ivec2(i / slots % 3, i / slots / 3) - 1;
        uvec2 bits = dabs((home + step_to) * ivec2(slots, 1) + ivec2(i % slots, 0));
        vec4 dab = unpackUnorm4x8(bits.x);
        vec4 pose = unpackSnorm4x8(bits.y);
        vec2 from_cell = within - vec2(step_to);
        vec2 offset = from_cell - (rides == 1 ? 0.5 : dab_jitter) * pose.xy + fray;
        vec2 local = vec2(dot(offset, pose.zw), dot(offset, vec2(-pose.w, pose.z))) / half_extent;
        vec3 chance = fract(dab.a * scramble) - 0.5;
        if (rides == 1) {
            local = riding_local(local, dot(pose.zw, pose.zw), chance);
        }
        float covers = dab_shape(local, from_cell) * dab_fit(dab.rgb - under);
        float weight = covers * covers * covers * exp2(lowest_weight + pile_height * dab.a);

        vec3 tint = brightness_spread * chance.x + hue_spread * vec3(chance.y, 0.0, chance.z);
        paint += weight * vec4(dab.rgb * (1.0 + variation * tint + dab_light(local, pose.zw, chance)), 1.0);
    }
    return vec4(clamp(paint.rgb / paint.a, 0.0, 1.0), source.a);
}
