// Dabs that ride on the surfaces. Seeds fill the world, one in each cube of a lattice, at every power of two in size. A seed
// becomes a dab while it lies within a thin shell about the surface, measured along the line of sight. The dabs are then as
// dense on screen at any slope, and the shells of two lattices trade thickness as the camera comes closer.
//
// Each cell of the screen keeps the two highest dabs that fall in it. A dab shrinks to nothing as its seed leaves the shell.
#include "effects/paint/anchor.glsl"
#include "effects/paint/dab_grid.glsl"
#include "lib/noise.glsl"

struct Find {
    int rank; // 0 for none
    uint seed;
};

// Undoes view_position.
vec2 position_of(vec3 point) {
    vec2 low = view_position(vec2(0.0), -point.z).xy;
    vec2 high = view_position(vec2(frame.size), -point.z).xy;
    return (point.xy - low) / max(high - low, 1e-20) * vec2(frame.size);
}

// How far the shell reaches to either side of the surface, in cubes of a lattice that has this many across one cell.
float shell_depth(float cubes) {
    const float dabs_a_cell = 1.5;
    // The two lattices' shares add up to 1.
    float share = 1.0 - smoothstep(0.0, 1.0, cubes < 1.0 ? 2.0 - 2.0 * cubes : cubes - 1.0);
    return 0.5 * dabs_a_cell * share / max(cubes * cubes, 1e-6);
}

// The seed of the cube that holds a point, if it is a dab of the cell whose corner is given.
Find seed_near(vec3 point, float octave, bool sky, vec2 corner, float grazing) {
    const float scatter = 0.7; // of a cube's side, so that no seed hides from the search in a corner
    const float growth = 4.0;  // a dab has its full size a quarter of the way into the shell
    float side = exp2(octave);
    vec3 cube = floor(point * (1.0 / side));
    vec3 chance = hash3(ivec3(cube) + int(octave) * ivec3(1013, 2027, 3041));
    vec3 in_cubes = cube + 0.5 + scatter * (chance - 0.5);
    vec3 seen = in_view(in_cubes * side, sky);
    vec2 position = position_of(seen);
    vec2 place = (position - corner) * (1.0 / pitch);

    float under = depth(ivec2(floor(position)));
    float held = is_background(under) ? float(sky) : sky ? grazing : 1.0 - grazing;
    // A seed of the sky lies as far from the sphere as its own length says.
    float surface = !sky ? under : frame.orthographic ? 0.0 : -seen.z * inversesqrt(dot(seen, seen));
    float shell = held * side * shell_depth(pitch * pixel_footprint(surface) * (1.0 / side));
    float size = clamp(growth * (shell - abs(surface + seen.z)) / max(shell, 0.25 * side), 0.0, 1.0);
    float drift = 0.5 + 0.5 * solid_waves(in_cubes * (1.0 / drift_cells)).x;
    float pile = fract(64.0 * chance.x); // exact on every driver, as a dab's tint and bristles follow from its last bit
    bool is_dab = place == clamp(place, 0.0, 1.0) && size > 0.0;
    // The lowest bits tell seeds apart, and are the same for every find of one.
    int rank = int(size * (1.0 + pile) * 255.0) << 16 | int(chance.y * 65535.0);
    return Find(is_dab ? rank : 0, is_dab ? pack_seed(Seed(place, pile, size, drift)) : 0u);
}

void keep_highest(Find found, inout Find first, inout Find second) {
    bool is_new = ((found.rank ^ first.rank) & 0xFFFF) != 0 && ((found.rank ^ second.rank) & 0xFFFF) != 0;
    if (is_new && found.rank > first.rank) {
        second = first;
        first = found;
    } else if (is_new && found.rank > second.rank) {
        second = found;
    }
}

uvec2 effect(ivec2 cell) {
    const int fine_probes = 3, coarse_probes = 2; // along a cell's side, for each lattice
    const float probe_depth = 0.55;               // of the two probes along each line of sight, in depths of the shell
    vec2 corner = vec2(first_dab(pitch) + cell) * pitch - frame.canvas_offset;
    ivec2 home = clamp(ivec2(floor(corner + 0.5 * pitch + 0.01)), ivec2(0), frame.size - 1);
    ivec2 aside = ivec2(slope_span, 0);
    vec4 around = vec4(depth(home + aside), depth(home + aside.yx), depth(home - aside), depth(home - aside.yx));
    float grazing = sky_share(foreshortening(home, depth(home), around, slope_span));

    Find first = Find(0, 0u);
    Find second = first;
    for (int lattice = 0; lattice < 2; ++lattice) {
        float probes = float(lattice == 0 ? fine_probes : coarse_probes);
        vec2 probe = vec2(0.0);
        bool sky = false;
        do {
            vec2 position = corner + (probe + 0.49) * (pitch / probes);
            float under = depth(ivec2(floor(position)));
            float on_sky = is_background(under) ? 1.0 : grazing;
            sky = sky || on_sky == 1.0;
            float surface = sky ? sky_depth(position) : under;
            float octave = floor(log2(max(pitch * pixel_footprint(surface), 1e-20))) + float(lattice);
            vec3 point = anchored(view_position(position, surface), sky);
            float shell = exp2(octave) * shell_depth(pitch * pixel_footprint(surface) / exp2(octave));
            vec3 deeper = anchored(view_position(position, surface + probe_depth * shell), sky) - point;
            for (int i = -1; i <= 1; i += 2) {
                keep_highest(seed_near(point + float(i) * deeper, octave, sky, corner, grazing), first, second);
            }
            // Where the surface and the sky share the marks, a probe has a second turn.
            sky = !sky && on_sky > 0.0;
            probe.x += sky ? 0.0 : 1.0;
            probe = probe.x < probes ? probe : vec2(0.0, probe.y + 1.0);
        } while (probe.y < probes);
    }
    return uvec2(first.seed, second.seed);
}
