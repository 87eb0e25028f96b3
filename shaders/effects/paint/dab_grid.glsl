// Dabs lie on a grid over the canvas. This is the cell that the first texel of their image stands for.
ivec2 first_dab(float pitch) {
    const float nudge = 0.01; // off a cell's border, where two passes might round differently
    const int margin = 2;     // cells outside the frame whose dabs reach into it
    return ivec2(floor(frame.canvas_offset / pitch + nudge)) - margin;
}

// How far a dab's middle may lie from its cell's, in cells.
const float dab_jitter = 0.35;
