// The pixel at which a grid of blocks starts: at least two blocks outside the frame, and in step with the canvas.
// `side` is a power of two.
ivec2 block_grid_origin(int side) {
    return -2 * side - (ivec2(frame.canvas_offset) & (side - 1));
}
