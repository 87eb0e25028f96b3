// Dabs lie on a grid over the canvas. This is the cell that the first texel of their image stands for.
ivec2 first_dab(float pitch) {
    const float nudge = 0.01; // off a cell's border, where two passes might round differently
    const int margin = 2;     // cells outside the frame whose dabs reach into it
    return ivec2(floor(frame.canvas_offset / pitch + nudge)) - margin;
}

// How far a dab's middle may lie from its cell's, in cells.
const float dab_jitter = 0.35;

const float drift_cells = 7.0; // the size of the patches in which the hand keeps one direction

// Where a riding dab lies, before it has a colour and a direction. All of it is in 0..1.
struct Seed {
    vec2 place; // in its cell
    float pile;
    float size;
    float drift;
};

const vec4 seed_steps = vec4(127.0, 127.0, 31.0, 31.0); // of its place, size and drift

uint pack_seed(Seed seed) {
    ivec4 steps = ivec4(vec4(seed.place, seed.size, seed.drift) * seed_steps + 0.5);
    return uint(int(seed.pile * 255.0 + 0.5) << 24 | steps.x << 17 | steps.y << 10 | steps.z << 5 | steps.w);
}

Seed unpack_seed(uint bits) {
    vec4 numbers = vec4(ivec4(bits) >> ivec4(17, 10, 5, 0) & ivec4(seed_steps)) / seed_steps;
    return Seed(numbers.xy, float(bits >> 24u) / 255.0, numbers.z, numbers.w);
}
