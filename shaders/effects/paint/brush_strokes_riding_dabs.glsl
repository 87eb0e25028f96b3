// Dabs that ride on the surfaces. Seeds fill the world, one in each cube of a lattice, at every power of two in size. A seed
// becomes a dab while it lies within a thin shell about the surface, measured along the line of sight. The dabs are then as
// dense on screen at any slope, and the shells of two lattices trade thickness as the camera comes closer.
//
// Each cell of the screen keeps the two highest dabs that fall in it, in two texels side by side. The length of a dab's
// direction is its size, which shrinks to nothing as the seed leaves the shell.
#include "effects/paint/anchor.glsl"
#include "effects/paint/dab.glsl"
#include "effects/paint/dab_grid.glsl"
#include "lib/noise.glsl"

struct Seed {
    vec2 position;
    float pile;
    float size;
    float drift;
};

// Undoes view_position.
vec2 position_of(vec3 point) {
    vec2 low = view_position(vec2(0.0), -point.z).xy;
    vec2 high = view_position(vec2(frame.size), -point.z).xy;
    return (point.xy - low) / max(high - low, 1e-20) * vec2(frame.size);
}

// The seed of the cube that holds a point. Its size is 0 unless it is a dab of the cell whose corner is given.
Seed seed_near(vec3 point, float octave, bool sky, vec2 corner, float grazing) {
    const float dabs_a_cell = 1.5;
    const float scatter = 0.7; // of a cube's side, so that no seed hides from the search in a corner
    const float growth = 4.0;  // a dab has its full size a quarter of the way into the shell
    float side = exp2(octave);
    vec3 cube = floor(point / side);
    vec3 chance = hash3(ivec3(cube) + int(octave) * ivec3(1013, 2027, 3041));
    vec3 seed = (cube + 0.5 + scatter * (chance - 0.5)) * side;
    vec3 seen = in_view(seed, sky);
    vec2 position = position_of(seen);
    vec2 within = clamp(position, corner, corner + pitch);

    float under = depth(ivec2(floor(within)));
    float held = is_background(under) ? float(sky) : sky ? grazing : 1.0 - grazing;
    float surface = sky ? sky_depth(within) : under;
    float cubes = pitch * pixel_footprint(surface) / side; // across one cell
    float share = 1.0 - smoothstep(0.0, 1.0, abs(log2(max(cubes, 1e-6))));
    float shell = 0.5 * dabs_a_cell * held * share * side / max(cubes * cubes, 1e-6);
    float size = clamp(growth * (shell - abs(surface + seen.z)) / max(shell, 0.25 * side), 0.0, 1.0);
    float drift = 0.5 + 0.5 * solid_waves(seed / (drift_cells * side)).x;
    float pile = fract(64.0 * chance.x); // exact on every driver, as a dab's tint and bristles follow from its last bit
    return Seed(position, pile, position == within ? size : 0.0, drift);
}

uvec2 effect(ivec2 texel) {
    const int probes = 4;          // along a cell's side
    const float probe_depth = 0.55; // between the three probes along each line of sight, in cubes
    vec2 corner = vec2(first_dab(pitch) + ivec2(texel.x / 2, texel.y)) * pitch - frame.canvas_offset;
    ivec2 home = clamp(ivec2(floor(corner + 0.5 * pitch + 0.01)), ivec2(0), frame.size - 1);
    ivec2 aside = ivec2(slope_span, 0);
    vec4 around = vec4(depth(home + aside), depth(home + aside.yx), depth(home - aside), depth(home - aside.yx));
    float grazing = sky_share(foreshortening(home, depth(home), around, slope_span));

    Seed first = Seed(corner, 0.0, 0.0, 0.0);
    Seed second = first;
    for (int probe = 0; probe < probes * probes; ++probe) {
        vec2 position = corner + (vec2(probe % probes, probe / probes) + 0.49) * (pitch / float(probes));
        float under = depth(ivec2(floor(position)));
        float on_sky = is_background(under) ? 1.0 : grazing;
        // Tries 0 to 5 are on the surface, and 6 to 11 on the sky: two lattices, at three depths each.
        for (int i = on_sky < 1.0 ? 0 : 6; i < (on_sky > 0.0 ? 12 : 6); ++i) {
            bool sky = i >= 6;
            float surface = sky ? sky_depth(position) : under;
            float octave = floor(log2(max(pitch * pixel_footprint(surface), 1e-20))) + float(i % 2);
            float along = surface + float(i / 2 % 3 - 1) * probe_depth * exp2(octave);
            Seed seed = seed_near(anchored(view_position(position, along), sky), octave, sky, corner, grazing);
            float rank = seed.pile == first.pile || seed.pile == second.pile ? 0.0 : seed.size * (1.0 + seed.pile);
            if (rank > first.size * (1.0 + first.pile)) {
                second = first;
                first = seed;
            } else if (rank > second.size * (1.0 + second.pile)) {
                second = seed;
            }
        }
    }
    if (texel.x % 2 == 1) {
        first = second;
    }
    ivec2 middle = ivec2(floor(first.position));
    vec3 tensor = drift_tensor(first.drift, fract(53.0 * first.pile));
    for (int i = 0; i < 9; ++i) {
        tensor += tensors(tensor_tap(middle, i, pitch));
    }
    return packed_dab(source(middle), first.pile, 2.0 * (first.position - corner) / pitch - 1.0, first.size * dab_direction(tensor));
}
