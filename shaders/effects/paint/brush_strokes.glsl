// After Litwinowicz, "Processing Images and Video for an Impressionist Effect", 1997. Dabs higher in the pile
// outweigh lower ones by so much that they hide them, yet their borders stay smooth.
#insert "effects/paint/dab_pose.glsl"
#include "effects/paint/grain.glsl"

const vec2 toward_lamp = vec2(-0.6, 0.8);
const float fray_depth = 0.035, fray_size = 0.3; // the raggedness of a dab's border, in cells
const float fray_turn = 0.9;

// How fully a dab covers a point. `local` runs from -1 to 1 along and across the dab.
float dab_shape(vec2 local, vec2 from_cell) {
    const float seen_within = 1.5, cut_steepness = 6.0; // a dab must end before the cells that do not read it
    const float rim_steepness = 2.5;
    float inside = min(inside_dab(local), cut_steepness * (seen_within - max(abs(from_cell.x), abs(from_cell.y))));
    return clamp(rim_steepness * inside, 0.0, 1.0);
}

// A riding dab carries its own ragged ends, where the bristles lift one by one.
vec2 ragged(vec2 local, vec3 chance) {
    const float tufts = 1.7, raggedness = 0.3; // per half width, and in half lengths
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

// Exact at whole numbers, and straight between them.
float rough_exp2(float power) {
    return intBitsToFloat(int((power + 127.0) * 8388608.0));
}

vec4 effect(ivec2 pixel) {
    const float lowest_weight = 3.0, pile_height = 9.0; // in doublings of the weight of the picture underneath
    const vec3 scramble = vec3(37.0, 61.0, 89.0);       // makes three random numbers of a dab's place in the pile
    const float brightness_spread = 0.2, hue_spread = 0.14;

    vec3 under = clamp(source.rgb, 0.0, 1.0);
    vec2 place = place_on_grid(pixel_center(pixel));
    vec2 fray = rides == 1 ? vec2(0.0) : fray_depth * grain_at(grains, canvas_position(pixel_center(pixel)), fray_size * pitch, fray_turn).xy;
    ivec2 lowest = ivec2(place) * ivec2(slots, 1) - 8; // of the sixteen texels that the pile's four bits can mean
    int pile = int(piles(pixel / block));

    vec4 paint = vec4(under, 1.0);
    for (int i = 0; i < 4; ++i) {
        Dab dab = dab_in(lowest + (((ivec2(pile) >> 8 * i + ivec2(4, 0)) - lowest) & 15));
        vec3 chance = fract(dab.pile * scramble) - 0.5;
        vec2 local = on_dab(dab, place + fray);
        local = rides == 1 ? ragged(local, chance) : local;
        float covers = dab_shape(local, place - dab.cell_center) * dab_fit(dab.color - under);
        float weight = covers * covers * covers * rough_exp2(lowest_weight + pile_height * dab.pile);

        vec3 tint = (variation * brightness_spread) * chance.x + (variation * hue_spread) * vec3(chance.y, 0.0, chance.z);
        paint += weight * vec4(dab.color * (1.0 + dab_light(local, dab.direction, chance) + tint), 1.0);
    }
    return vec4(clamp(paint.rgb * (1.0 / paint.a), 0.0, 1.0), source.a);
}
