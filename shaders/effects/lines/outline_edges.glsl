// Is there a line between this pixel and the one to its right (xy), or the one above (zw)?
// A line belongs to the gap between two pixels, not to either, so it is never found twice.
#insert "effects/lines/outline_least.glsl"
#insert "effects/lines/outline_shading.glsl"
#include "lib/depth_noise.glsl"
#include "lib/depth_range.glsl"
#include "lib/packed_normal.glsl"

// The share of a surface's slope that facets and rounded vertices may add to a step.
const float slope_allowance = 0.1;

// Folds from the first of these to the second become too sharp to be those between the facets of a smooth surface.
const vec2 sharpest_facet = vec2(0.9, 1.2);

// Rebuilt normals lose the place of a crease over this range of noise.
const vec2 most_noise = vec2(1.5, 2.5);

// Four pixels in a row, with the gap in question in their middle.
struct Row {
    ivec2 axis;
    float nearest; // of the middle two
    bool meets_background;
    vec3 slopes;
    float noise;
    float slack; // what may feign a step
};

Row row_along(ivec2 pixel, ivec2 axis) {
    vec4 near = vec4(nears(pixel - axis), nears(pixel), nears(pixel + axis), nears(pixel + 2 * axis));
    float nearest = depth_of(max(near.y, near.z));
    float per_footprint = 1.0 / (pixel_footprint(nearest) * output_scale.y);
    vec3 slopes = within_border(slopes_of(near, nearest) * per_footprint, pixel[axis.y], output_size[axis.y]);
    float noise = depth_error(nearest) * per_footprint;
    return Row(axis, nearest, is_background_nearness(near.y) || is_background_nearness(near.z), slopes, noise,
               slope_allowance * min(abs(slopes.x), abs(slopes.z)) + 2.5 * noise);
}

// How far the surface jumps between the middle two pixels. At any angle and across any fold, the middle slope lies
// between the outer two.
float step_depth(Row row) {
    vec3 slopes = row.slopes;
    return max(slopes.y - max(slopes.x, slopes.z), min(slopes.x, slopes.z) - slopes.y) - row.slack;
}

// A pixel that hits the side of a step cuts it in two, and the larger part measures only their difference. This is what
// it lacks of their sum. Equal slopes are those of a wide face, and a slope of a few footprints is that of a wall.
float missed_depth(vec3 slopes, float jump) {
    float part = (slopes.y > 0.0 ? max(slopes.x, slopes.z) : -min(slopes.x, slopes.z)) - min(abs(slopes.x), abs(slopes.z));
    return jump > 0.05 * abs(slopes.y) ? 2.0 * part * ramp(1.5, 3.5, part) : 0.0;
}

// Whether the surface leaves its plane for a single pixel, as on a rail or in a joint.
bool goes_and_returns(vec3 slopes) {
    float level_slope = abs(slopes.x) < abs(slopes.z) ? slopes.x : slopes.z;
    float own = slopes.y - level_slope;
    return abs(own) > least_step && own * (slopes.x + slopes.z - 2.0 * level_slope) < -0.3 * own * own;
}

bool alternates(vec3 slopes) {
    return abs(slopes.x - slopes.z) < 0.2 * abs(slopes.y - slopes.x) && abs(slopes.y - slopes.x) > least_step && slopes.x * slopes.y < 0.0;
}

vec3 normal(ivec2 pixel) {
    return unpack_normal(normals(pixel));
}

struct Fold {
    bool is_level;  // whether the two normals are equal
    float chord;    // less the steady turning of a curved surface
    float on_side;  // 1 or -1 if the second or the first pixel alone lies on the side of a step, and else 0
};

Fold fold_between(ivec2 pixel, ivec2 axis) {
    vec3 turn = normal(pixel + axis) - normal(pixel);
    vec3 before = normal(pixel) - normal(pixel - axis);
    vec3 after = normal(pixel + 2 * axis) - normal(pixel + axis);
    float squared = dot(turn, turn);
    float steady = min(dot(before, turn), dot(after, turn));
    if (fineness > 1) {
        // The samples of a pixel share its normal, so a curved surface turns only at every second one.
        steady = min(dot(normal(pixel) - normal(pixel - 2 * axis), turn), dot(normal(pixel + 3 * axis) - normal(pixel + axis), turn));
    }
    steady = clamp(steady, 0.0, squared);
    const float straight_back = 0.1;
    const float equal_normals = 0.0025; // a little more than a step of theirs
    bool back_after = 2.0 * dot(after, turn) + dot(after, after) < (straight_back - 1.0) * squared;
    bool back_before = 2.0 * dot(before, turn) + dot(before, before) < (straight_back - 1.0) * squared;
    return Fold(squared < equal_normals * equal_normals, (squared - steady) * inversesqrt(squared + 1e-12), back_after ? 1.0 : back_before ? -1.0 : 0.0);
}

// Beside a deeper step, a shallow one passes for a fold, as a window's frame does in its reveal. Equal normals tell that
// it is none, if the depth on one side bears them out.
float step_between_parallels(ivec2 pixel, Row row, Fold fold) {
    const float equal_slopes = 0.03;
    vec3 facing = normal(pixel);
    float slope = facing[row.axis.y] / min(dot(facing, view_ray(pixel_center(pixel) * output_scale)), -1e-3);
    vec3 off = abs(row.slopes - slope);
    return fold.is_level && (off.x < equal_slopes || off.z < equal_slopes) ? off.y - row.slack - equal_slopes : 0.0;
}

float fold_strength(ivec2 pixel, Row row, float chord) {
    if (normals_are_rebuilt == 0) {
        return ramp(least_fold, 1.0, chord * per_crease_chord);
    }
    float per_chord = min(per_crease_chord, 1.0 / (2.5 * rebuilt_normal_error(row.noise) + 1e-6));
    return ramp(least_fold, 1.0, chord * per_chord) * ramp(most_noise.y, most_noise.x, row.noise) *
           max(hardness(pixel, row.axis), ramp(sharpest_facet.x, sharpest_facet.y, chord));
}

vec2 line_between(ivec2 pixel, Row row, float most_fold) {
    Fold fold = fold_between(pixel, row.axis);
    float jump = row.meets_background ? background_depth : step_depth(row);
    jump = max(jump, step_between_parallels(pixel, row, fold));
    float crease = ramp(least_step, 2.0 * least_step, jump);
    bool frail = goes_and_returns(row.slopes);

    // Whether a pixel hits the narrow side of a step is chance, so such a step counts by its depth alone.
    float level_slope = fold.on_side > 0.0 ? row.slopes.x : row.slopes.z;
    float whole_step = abs(dot(row.slopes, vec3(1.0)) - 3.0 * level_slope) - row.slack;
    // The samples of a multisampled frame zigzag, so an edge that runs between two of them has teeth. A tooth looks like
    // the side of a step, and a row of them like rails.
    bool has_teeth = fineness > 1;
    bool is_tooth = has_teeth && (fold.on_side != 0.0 || alternates(row.slopes));
    bool on_side = fold.on_side != 0.0 && !row.meets_background && !has_teeth;
    float folded = fold_strength(pixel, row, min(fold.chord, most_fold));
    crease = max(crease, on_side ? min(folded, ramp(least_step, 2.0 * least_step, whole_step)) : folded);

    // A silhouette thins to a crease as the step closes, as it does where a wall meets the ground.
    float silhouette = silhouette_width > 0.0 ? ramp(0.25, 1.0, (jump + missed_depth(row.slopes, jump)) * per_silhouette_step) : 0.0;
    float border = id(pixel) == id(pixel + row.axis) ? 0.0 : 1.0;
    if (compares_colors == 1) {
        // The least step parts two materials as well as their ids do. A shadow's edge has none.
        float parted = max(border, ramp(least_parting, 2.0 * least_parting, max(jump, on_side ? whole_step : 0.0)));
        border = parted * material_change(pixel, row.axis, border_contrast);
    }
    bool is_border = border > 0.0 && (crease < 0.5 * border || crease_width == 0.0);
    float width = mix(is_border ? border * border_width : crease * crease_width, silhouette_width, silhouette) * float(fineness);
    int kind = silhouette > 0.5 ? line_silhouette : is_border ? line_border : crease_width > 0.0 ? line_crease : line_silhouette;
    frail = (frail && !is_tooth) || is_border || (silhouette < 0.5 && (on_side || crease < 0.95));

    // Such a side has a line on either hand, and the two together should weigh little more than one.
    width = on_side && silhouette == 0.0 ? max(width - 0.5, 0.75 * width) : width;
    // A faint crease between two objects is no fainter than their border would be.
    width = max(width, border * min(border_width, crease_width) * float(fineness) * (1.0 - silhouette));

    float kept = fades == 1 ? sqrt(1.0 - fade * clamp(depth_share(row.nearest, fade_ends(ivec2(0))), 0.0, 1.0)) : 1.0;
    // A line under a pixel wide is drawn a pixel wide and fainter, so that it cannot break up.
    vec2 line = make_raw_line(kind, min(width * kept, 1.0) * kept, max(width * kept, 1.0) * per_widest, frail);
    return is_background(row.nearest) ? vec2(0.0) : line;
}

vec4 effect(ivec2 pixel) {
    if (candidates(pixel >> ivec2(2, 1)) == 0u) {
        skip();
    }
    Row across = row_along(pixel, ivec2(1, 0));
    Row up = row_along(pixel, ivec2(0, 1));
    if (fineness > 1) {
        // Beside a fold, a sample may have been carried to its place along the other face.
        const float carried = 0.4;
        const float sharpest = 3.0;
        float slack = carried * min(abs(up.slopes.x - up.slopes.z) + abs(across.slopes.x - across.slopes.z), sharpest);
        across.slack += slack;
        up.slack += slack;
    }
    float most_fold = credible_fold(across.slopes, up.slopes, across.noise);
    bool is_plane = most_fold * per_crease_chord < least_fold && max(step_depth(across), step_depth(up)) < least_jump &&
                    !across.meets_background && !up.meets_background;
    bool is_blank = is_plane && id(pixel) == id(pixel + ivec2(1, 0)) && id(pixel) == id(pixel + ivec2(0, 1));
    return is_blank ? vec4(0.0) : vec4(line_between(pixel, across, most_fold), line_between(pixel, up, most_fold));
}
