// A screen is a turned lattice over the canvas. `screen` is its first axis divided by its pitch.

vec2 dot_lattice_position(vec2 position, vec2 screen) {
    vec2 on_canvas = canvas_position(position);
    return vec2(dot(on_canvas, screen), dot(on_canvas, vec2(-screen.y, screen.x)));
}

// The cell that texel 0 of the grid stands for.
ivec2 dot_first_cell(ivec2 grid_size, vec2 screen) {
    const float odd_offset = 0.3183;
    // The odd offset keeps the middle off a cell's border, where two passes might round differently.
    return ivec2(floor(dot_lattice_position(0.5 * vec2(frame.size), screen) + odd_offset)) - grid_size / 2;
}
